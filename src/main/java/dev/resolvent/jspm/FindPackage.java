package dev.resolvent.jspm;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NearestManifest;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.url.Url;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a package boundary, and reads its configuration. */
final class FindPackage extends Frame<Boundary> {
  private final Url url;
  private final boolean isBoundary;
  private final JspmSettings options;

  private FindPackage(Url url, boolean isBoundary, JspmSettings options) {
    this.url = url;
    this.isBoundary = isBoundary;
    this.options = options;
  }

  /** The package that a module lies in. The module's URL must have a rooted path. */
  static FindPackage around(Url module, JspmSettings options) {
    return new FindPackage(module, false, options);
  }

  /** The package in the directory that a dependency has led to. */
  static FindPackage at(Url directory, JspmSettings options) {
    return new FindPackage(directory, true, options);
  }

  @Override
  protected Move start() {
    JspmSettings.OnCdn onCdn = options.onCdn(url);
    if (isBoundary)
      return read(url, onCdn != null && onCdn.boundary().equals(url) ? onCdn.cdn() : null);
    // Rule 1: the form of a CDN's URLs.
    if (onCdn != null) return read(onCdn.boundary(), onCdn.cdn());
    // Rule 2: the nearest package.json. Rule 3: the host's root.
    return call(
        new NearestManifest(url.directory()),
        file -> describe(file.isPresent() ? file.get().directory() : url.resolve("/"), null, file));
  }

  private Move read(Url directory, @Nullable Cdn cdn) {
    Url source = cdn == null ? PackageFile.urlIn(directory) : cdn.configurationUrl(directory);
    if (source == null) return describe(directory, cdn, Optional.empty());
    return readManifest(source, file -> describe(directory, cdn, file));
  }

  private Move describe(Url directory, @Nullable Cdn cdn, Optional<PackageFile> file) {
    if (file.isPresent() && !(file.get().manifest().json() instanceof JsonObject)) {
      throw new ResolveException(
          INVALID_PACKAGE_CONFIGURATION, file.get().url() + " does not hold a JSON object");
    }
    return finish(new Boundary(directory, file.map(PackageFile::manifest).orElse(null), cdn));
  }

  @Override
  protected String rule() {
    return "package boundary";
  }
}
