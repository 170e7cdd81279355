package dev.resolvent.node;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Known;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.PackageWalk;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.packages.Manifests;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the nearest node_modules that has a directory of some name, with or without a manifest. */
final class FindInstalledPackage extends PackageWalk<FindInstalledPackage.Folder> {
  /**
   * Where a package is.
   *
   * @param directory its directory, or the one file that stands for it
   * @param manifest its manifest, if it has one
   * @param isFromYarn whether Plug'n'Play has located it
   */
  record Folder(Url directory, @Nullable Manifest manifest, boolean isFromYarn) {}

  private final String name;
  private final boolean isCutShort;
  private final boolean isImport;

  FindInstalledPackage(String name, Url firstDirectory, boolean isImport) {
    super(firstDirectory);
    this.isImport = isImport;
    // Node.js writes the name into a URL, which drops tabs and line breaks and ends at "?" or "#".
    this.name = name.replace("\t", "").replace("\n", "").replace("\r", "");
    this.isCutShort = name.indexOf('?') >= 0 || name.indexOf('#') >= 0;
  }

  @Override
  protected @Nullable Finder<Folder> searchIn(Url ancestor) {
    return isCutShort ? null : new InNodeModules(ancestor.resolve("node_modules/"));
  }

  /** Yarn's loader for import goes by the importing file, and that for require by its directory. */
  @Override
  protected Url importerInTable() {
    return isImport ? importingModule() : importingModule().directory();
  }

  @Override
  protected List<String> packageNames() {
    return List.of(name);
  }

  @Override
  protected Finder<Folder> searchPackage(String unused, Url home) {
    if (!home.isDirectory()) return new Known<>(new Folder(home, null, true));
    return new Finder<>() {
      @Override
      protected Move start() {
        return readManifest(
            PackageFile.urlIn(home),
            file -> found(new Folder(home, file.map(Manifests::checked).orElse(null), true)));
      }
    };
  }

  @Override
  protected Outcome<Folder> failureInTable(Outcome<Folder> failure) {
    return Outcome.deadEnd();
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
      if (file.isPresent())
        return found(new Folder(directory, Manifests.checked(file.get()), false));
      return checkDirectory(
          directory,
          false,
          exists -> exists ? found(new Folder(directory, null, false)) : nothing());
    }
  }
}
