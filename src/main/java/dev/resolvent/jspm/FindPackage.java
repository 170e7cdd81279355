package dev.resolvent.jspm;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NearestManifest;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** Finds a package boundary, and reads its configuration. */
final class FindPackage extends Frame<FindPackage.State> {
  enum State {
    AROUND_MODULE,
    AT_DIRECTORY,
    READ,
    SEARCHED
  }

  private final Url url;
  private final Options options;
  private Url directory;
  private @Nullable Cdn cdn;
  private @Nullable Url source;
  private @Nullable NearestManifest nearest;
  private @Nullable Boundary found;

  private FindPackage(State first, Url url, Options options) {
    super(first);
    this.url = url;
    this.directory = url;
    this.options = options;
  }

  /** The package that a module lies in. One with an opaque path, such as data:, lies in none. */
  static FindPackage around(Url module, Options options) {
    return new FindPackage(State.AROUND_MODULE, module, options);
  }

  /** The package that a dependency has led to. */
  static FindPackage at(Url directory, Options options) {
    return new FindPackage(State.AT_DIRECTORY, directory, options);
  }

  @Nullable Boundary found() {
    return found;
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      // Rule 1: a CDN's URL form. Rule 2: the nearest package.json.
      case AROUND_MODULE -> {
        if (!url.hasRootedPath()) yield finish(Outcome.NOTHING);
        Options.OnCdn onCdn = options.onCdn(url);
        if (onCdn != null) yield read(onCdn.boundary(), onCdn.cdn());
        nearest = new NearestManifest(url.directory());
        yield call(nearest, State.SEARCHED);
      }
      case AT_DIRECTORY -> {
        Options.OnCdn onCdn = options.onCdn(url);
        yield read(url, onCdn != null && onCdn.boundary().equals(url) ? onCdn.cdn() : null);
      }
      case READ -> settle(manifest());
      // Rule 3: the host's root.
      case SEARCHED -> {
        PackageFile file = requireNonNull(nearest).found();
        source = file == null ? null : file.url();
        directory = file == null ? url.resolve("/") : file.url().directory();
        yield settle(file == null ? null : file.manifest());
      }
    };
  }

  private Move read(Url boundary, @Nullable Cdn owner) {
    directory = boundary;
    cdn = owner;
    source = owner == null ? PackageFile.urlIn(boundary) : owner.configurationUrl(boundary);
    return source == null ? settle(null) : askManifest(source, State.READ);
  }

  private Move settle(@Nullable Manifest manifest) {
    if (manifest != null && !(manifest.json() instanceof JsonObject)) {
      throw new ResolveException(
          INVALID_PACKAGE_CONFIGURATION, source + " does not hold a JSON object");
    }
    found = new Boundary(directory, manifest, cdn);
    return finish(Outcome.FOUND);
  }

  @Override
  protected String rule() {
    return "package boundary";
  }
}
