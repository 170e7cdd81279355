package dev.resolvent.node;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.WalkUp;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** LOAD_NODE_MODULES in one directory of packages. */
final class LoadNodeModules extends Finder<Url> {
  private final String specifier;
  private final Url packages;
  private final NodeSettings options;

  private LoadNodeModules(String specifier, Url packages, NodeSettings options) {
    this.specifier = specifier;
    this.packages = packages;
    this.options = options;
  }

  /** Searches each node_modules from {@code directory} upwards, and then the extra paths. */
  static Finder<Url> of(String specifier, Url directory, NodeSettings options) {
    Finder<Url> installed =
        new WalkUp<>(directory) {
          @Override
          protected @Nullable Finder<Url> searchIn(Url ancestor) {
            if (FilePaths.isNodeModules(ancestor)) return null;
            return new LoadNodeModules(specifier, ancestor.resolve("node_modules/"), options);
          }
        };
    if (options.searchPaths().isEmpty()) return installed;
    List<Finder<Url>> searches = new ArrayList<>(List.of(installed));
    for (Url path : options.searchPaths()) {
      searches.add(new LoadNodeModules(specifier, path, options));
    }
    return FirstOf.searches(searches);
  }

  @Override
  protected Move start() {
    return checkDirectory(packages, true, exists -> exists ? readPackage() : nothing());
  }

  private Move readPackage() {
    PackageSpecifier wanted = PackageSpecifier.split(specifier);
    if (!canBePackage(wanted.name())) return loadPath();
    Url directory = FilePaths.resolve(packages, wanted.name()).asDirectory();
    return readManifest(PackageFile.urlIn(directory), file -> loadExports(wanted, file));
  }

  /** A specifier that no package can have for its name is still looked for as a path. */
  private static boolean canBePackage(String name) {
    String unscoped = name.substring(name.indexOf('/') + 1);
    return !unscoped.isEmpty()
        && !unscoped.startsWith(".")
        && !name.contains("\\")
        && !name.contains("%");
  }

  private Move loadExports(PackageSpecifier wanted, Optional<PackageFile> file) {
    Finder<Url> exported =
        file.isEmpty() ? null : LoadTarget.exportedBy(file.get(), wanted.subpath(), options);
    return exported == null ? loadPath() : finishWith(exported);
  }

  private Move loadPath() {
    return finishWith(LoadPath.of(specifier, packages));
  }

  @Override
  protected String rule() {
    return FilePaths.isNodeModules(packages) ? "node_modules" : "search path";
  }
}
