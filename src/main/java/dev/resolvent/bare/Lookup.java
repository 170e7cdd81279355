package dev.resolvent.bare;

import dev.resolvent.machine.stack.NearestManifest;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.DriveLetters;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/** Bare's walks up the directories in search of a manifest. They end at a drive's root. */
abstract class Lookup extends NearestManifest {
  private Lookup(@Nullable Url firstDirectory) {
    super(firstDirectory);
  }

  /** The nearest manifest above a module. The walk ends at a node_modules directory. */
  static Lookup scope(Url module) {
    return new Lookup(isNodeModulesItself(module) ? null : directoryOf(module)) {
      @Override
      protected @Nullable Url above(Url directory) {
        return FilePaths.isNodeModules(directory) ? null : super.above(directory);
      }
    };
  }

  /** The nearest manifest of a package in node_modules. */
  static Lookup installedPackage(String name, Url parent) {
    String path = "node_modules/".concat(name).concat("/");
    return new Lookup(directoryOf(parent)) {
      @Override
      protected Url manifestFor(Url directory) {
        return PackageFile.urlIn(directory.resolve(path));
      }
    };
  }

  /** One manifest, and no walk. */
  static Lookup at(Url manifest) {
    return new Lookup(manifest) {
      @Override
      protected Url manifestFor(Url directory) {
        return manifest;
      }

      @Override
      protected @Nullable Url above(Url directory) {
        return null;
      }
    };
  }

  static boolean isNodeModulesItself(Url module) {
    return module.withoutQueryAndFragment().toString().endsWith("/node_modules");
  }

  private static @Nullable Url directoryOf(Url module) {
    return module.hasRootedPath() ? module.directory() : null;
  }

  @Override
  protected @Nullable Url above(Url directory) {
    String href = directory.toString();
    char last = href.charAt(href.length() - 2);
    if (last != ':' && last != '|' && last != '/') return directory.parent();
    // Bare takes "/C:/" and "//" for roots under every scheme.
    String path = directory.path();
    boolean isRoot = path.equals("//") || (path.length() == 4 && DriveLetters.isInUrl(path, 1));
    return isRoot ? null : directory.parent();
  }

  @Override
  protected final boolean accepts(Url url, Manifest manifest) {
    return manifest.json().isTruthy();
  }
}
