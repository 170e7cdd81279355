package dev.resolvent.node;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.WalkUp;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.packages.Manifests;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the nearest node_modules that has a directory of some name, with or without a manifest. */
final class FindInstalledPackage extends WalkUp<FindInstalledPackage.Folder> {
  /** A package's directory, and its manifest if it has one. */
  record Folder(Url directory, @Nullable Manifest manifest) {}

  private final String name;
  private final boolean isCutShort;

  FindInstalledPackage(String name, Url firstDirectory) {
    super(firstDirectory);
    // Node.js writes the name into a URL, which drops tabs and line breaks and ends at "?" or "#".
    this.name = name.replace("\t", "").replace("\n", "").replace("\r", "");
    this.isCutShort = name.indexOf('?') >= 0 || name.indexOf('#') >= 0;
  }

  @Override
  protected @Nullable Finder<Folder> searchIn(Url ancestor) {
    return isCutShort ? null : new InNodeModules(ancestor.resolve("node_modules/"));
  }

  private final class InNodeModules extends Finder<Folder> {
    private final Url nodeModules;

    InNodeModules(Url nodeModules) {
      this.nodeModules = nodeModules;
    }

    @Override
    protected Move start() {
      return checkDirectory(nodeModules, true, exists -> exists ? readPackage() : nothing());
    }

    private Move readPackage() {
      Url directory = FilePaths.resolve(nodeModules, name).asDirectory();
      return readManifest(PackageFile.urlIn(directory), file -> accept(directory, file));
    }

    private Move accept(Url directory, Optional<PackageFile> file) {
      if (file.isPresent()) return found(new Folder(directory, Manifests.checked(file.get())));
      return checkDirectory(
          directory, false, exists -> exists ? found(new Folder(directory, null)) : nothing());
    }
  }
}
