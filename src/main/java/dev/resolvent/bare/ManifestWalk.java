package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NearestManifest;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.State;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.DriveLetters;
import dev.resolvent.url.path.FilePaths;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bare's walks up the directories in search of a manifest. They end at a drive's root. */
abstract class ManifestWalk extends NearestManifest {
  private ManifestWalk(@Nullable Url firstDirectory) {
    super(firstDirectory);
  }

  /** The nearest manifest above a module. The walk ends at a node_modules directory. */
  static ManifestWalk scope(Url module) {
    return new ManifestWalk(isNodeModulesItself(module) ? null : directoryOf(module)) {
      @Override
      protected @Nullable Url above(Url directory) {
        return FilePaths.isNodeModules(directory) ? null : super.above(directory);
      }
    };
  }

  /** The nearest manifest of a package in node_modules. */
  static ManifestWalk installedPackage(String name, Url parent) {
    return new InNodeModules(name, parent);
  }

  /**
   * The same for an addon, whose walk goes one step past the root of a drive. A "file:" URL cannot
   * leave its drive, so that step asks about the root a second time.
   */
  static ManifestWalk installedAddon(String name, Url parent) {
    return new InNodeModules(name, parent) {
      private boolean isPastDrive;

      @Override
      protected @Nullable Url above(Url directory) {
        if (isPastDrive) return null;
        isPastDrive = isDrive(directory.path());
        return isPastDrive ? directory.resolve("../") : super.above(directory);
      }
    };
  }

  private static class InNodeModules extends ManifestWalk {
    private final String path;

    InNodeModules(String name, Url parent) {
      super(directoryOf(parent));
      this.path = "node_modules/".concat(name).concat("/");
    }

    @Override
    protected Move read(Url directory, State<Optional<PackageFile>> next) {
      return super.read(directory.resolve(path), next);
    }
  }

  /** The manifest at one URL, with no walk. */
  static ManifestWalk at(Url manifest) {
    return new ManifestWalk(manifest) {
      @Override
      protected Move read(Url directory, State<Optional<PackageFile>> next) {
        return readManifest(manifest, next);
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

  static @Nullable Url directoryOf(Url module) {
    return module.hasRootedPath() ? module.directory() : null;
  }

  @Override
  protected @Nullable Url above(Url directory) {
    return parentOf(directory);
  }

  /** The directory above, or null at what Bare takes for a root. */
  static @Nullable Url parentOf(Url directory) {
    String href = directory.toString();
    char last = href.charAt(href.length() - 2);
    if (last != ':' && last != '|' && last != '/') return directory.parent();
    // Bare takes "/C:/" and "//" for roots under every scheme.
    String path = directory.path();
    return path.equals("//") || isDrive(path) ? null : directory.parent();
  }

  private static boolean isDrive(String directoryPath) {
    return directoryPath.length() == 4 && DriveLetters.isInUrl(directoryPath, 1);
  }

  @Override
  protected final boolean accepts(PackageFile file) {
    return file.manifest().json().isTruthy();
  }
}
