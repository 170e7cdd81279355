package dev.resolvent.node;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.DirectoryRequest;
import dev.resolvent.machine.stack.Because;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.WalkUp;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.packages.Exports;
import dev.resolvent.node.packages.Target;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** LOAD_NODE_MODULES in one directory of packages. */
final class LoadNodeModules extends Frame<LoadNodeModules.State> {
  enum State {
    START,
    CHECKED_DIRECTORY,
    READ,
    LOADED
  }

  private final String specifier;
  private final Url packages;
  private final Options options;
  private final @Nullable PackageSpecifier wanted;

  private LoadNodeModules(String specifier, Url packages, Options options) {
    super(State.START);
    this.specifier = specifier;
    this.packages = packages;
    this.options = options;
    this.wanted = packageIn(specifier);
  }

  /** Searches each node_modules from {@code directory} upwards, and then the extra paths. */
  static Frame<?> of(String specifier, Url directory, Options options) {
    Frame<?> installed =
        new WalkUp(directory) {
          @Override
          protected @Nullable Frame<?> visit(Url ancestor) {
            if (FilePaths.isNodeModules(ancestor)) return null;
            return new LoadNodeModules(specifier, ancestor.resolve("node_modules/"), options);
          }
        };
    List<Frame<?>> searches = new ArrayList<>(List.of(installed));
    for (Url path : options.searchPaths()) {
      searches.add(new LoadNodeModules(specifier, path, options));
    }
    return FirstOf.frames(searches);
  }

  /** Null if no package can have the name; such a specifier is still looked for as a path. */
  private static @Nullable PackageSpecifier packageIn(String specifier) {
    PackageSpecifier split = PackageSpecifier.split(specifier);
    String name = split.name();
    String unscoped = name.substring(name.indexOf('/') + 1);
    boolean valid =
        !unscoped.isEmpty()
            && !unscoped.startsWith(".")
            && !name.contains("\\")
            && !name.contains("%");
    return valid ? split : null;
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START -> ask(new DirectoryRequest(packages, true), State.CHECKED_DIRECTORY);
      case CHECKED_DIRECTORY -> {
        if (!exists()) yield finish(Outcome.NOTHING);
        yield wanted == null ? loadPath() : askManifest(manifestUrl(wanted), State.READ);
      }
      case READ -> loadExports(manifest(), requireNonNull(wanted));
      case LOADED -> finish(outcome());
    };
  }

  /** LOAD_PACKAGE_EXPORTS. */
  private Move loadExports(@Nullable Manifest manifest, PackageSpecifier wanted) {
    if (manifest == null) return loadPath();
    Url url = manifestUrl(wanted);
    Manifests.check(url, manifest);
    JsonValue exports = Exports.field(manifest, "exports");
    if (exports == null) return loadPath();
    Target target = Exports.resolve(url, exports, wanted.subpath(), options.conditions());
    return call(new Because("exports", new LoadTarget(target, url)), State.LOADED);
  }

  private Move loadPath() {
    return call(LoadPath.of(specifier, packages), State.LOADED);
  }

  private Url manifestUrl(PackageSpecifier wanted) {
    return PackageFile.urlIn(FilePaths.resolve(packages, wanted.name()).asDirectory());
  }

  @Override
  protected String rule() {
    return FilePaths.isNodeModules(packages) ? "node_modules" : "search path";
  }
}
