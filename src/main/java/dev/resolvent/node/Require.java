package dev.resolvent.node;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Installation;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.node.map.PackageMap;
import dev.resolvent.node.packages.Exports;
import dev.resolvent.node.packages.Imports;
import dev.resolvent.node.packages.PackageScope;
import dev.resolvent.node.packages.Target;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Optional;

/** The steps of {@code require(X)}, in the order that Node.js takes them. */
final class Require extends Finder<Resolution> {
  private final String specifier;
  private final Url parent;
  private final NodeSettings options;

  Require(String specifier, Url parent, NodeSettings options) {
    this.specifier = specifier;
    this.parent = parent;
    this.options = options;
  }

  @Override
  protected Move start() {
    Url builtin = options.builtins().find(specifier);
    if (builtin != null) return found(Resolution.of(builtin, Format.BUILTIN, null));
    if (specifier.startsWith("node:")) advise(() -> options.builtins().explainMissing(specifier));
    PackageMap map = options.packageMap();
    if (map != null) return tryPackageMap(map);
    Installation installation = installation();
    if (installation == null) return readScope();
    return call(installation.reachOf(FileUrls.importer(specifier, parent)), this::chooseLoader);
  }

  /** A package map comes even before the package's own name. */
  private Move tryPackageMap(PackageMap map) {
    Url directory = FileUrls.importer(specifier, parent);
    if (specifier.startsWith("#") || isPath(directory)) return readScope();
    return load(MappedRequire.of(map, specifier, directory, options));
  }

  private Move chooseLoader(Optional<Installation.Reach> reach) {
    return reach.isEmpty()
        ? readScope()
        : load(new YarnRequire(specifier, parent, reach.get(), options));
  }

  private Move readScope() {
    // Node.js reads the parent's package even for a relative path, and fails if it is broken.
    return callOnce(
        PackageScope.FOR_REQUIRE, FileUrls.importer(specifier, parent), this::tryOwnPackage);
  }

  /** LOAD_PACKAGE_IMPORTS and LOAD_PACKAGE_SELF. */
  private Move tryOwnPackage(Optional<PackageFile> scope) {
    if (scope.isEmpty()) return search();
    PackageFile own = scope.get();
    if (specifier.startsWith("#") && Exports.field(own.manifest(), "imports") != null) {
      Imports.checkName(specifier, parent);
      return call(
          new Imports(specifier, own, options.conditions(), options),
          target -> load(new LoadTarget(target, parent)));
    }

    String name = own.manifest().string("name");
    JsonValue exports = Exports.field(own.manifest(), "exports");
    if (name == null || exports == null || !specifier.startsWith(name)) return search();
    String rest = specifier.substring(name.length());
    if (!rest.isEmpty() && !rest.startsWith("/")) return search();
    Target target = Exports.resolve(own.url(), exports, "." + rest, options.conditions());
    return load(new NamedRule<>("own exports", new LoadTarget(target, parent)));
  }

  private Move search() {
    Url directory = FilePaths.canonical(parent.directory());
    // Node.js takes even "..x" for a relative path.
    return load(
        isPath(directory) || specifier.startsWith("..")
            ? LoadPath.of(specifier, directory)
            : LoadNodeModules.of(specifier, directory, options));
  }

  private boolean isPath(Url directory) {
    return PackageSpecifier.isPath(specifier)
        || FilePaths.isAbsolute(directory, specifier)
        || specifier.startsWith("..\\")
        || (specifier.startsWith(".\\") && FilePaths.isOnWindows(directory));
  }

  private Move load(Finder<Url> search) {
    return find(search, file -> become(Describe.required(file, options)));
  }
}
