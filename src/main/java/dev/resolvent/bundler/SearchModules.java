package dev.resolvent.bundler;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.WalkUp;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;

/** Looks for a package in each directory that the {@code modules} option gives. */
final class SearchModules extends FirstOf<ModuleFolders, Ending> {
  private final ModuleRequest request;
  private final PackageSpecifier wanted;

  SearchModules(ModuleRequest request) {
    super(request.options().modules());
    this.request = request;
    this.wanted = PackageSpecifier.split(request.path());
  }

  @Override
  protected Finder<Ending> searchFor(ModuleFolders folders) {
    if (folders.isAbsolute())
      return new InFolder(FilePaths.resolve(request.directory(), folders.paths().get(0)));
    return new WalkUp<>(request.directory()) {
      @Override
      protected Finder<Ending> searchIn(Url directory) {
        List<Finder<Ending>> searches = new ArrayList<>(folders.paths().size());
        for (String name : folders.paths())
          searches.add(new InFolder(FilePaths.resolve(directory, name)));
        return FirstOf.searches(searches);
      }
    };
  }

  private final class InFolder extends Finder<Ending> {
    private final Url folder;

    InFolder(Url folder) {
      this.folder = folder;
    }

    @Override
    protected Move start() {
      return checkDirectory(
          folder,
          true,
          exists ->
              exists ? tryAsFile(ModuleRequest.join(folder, "./" + wanted.name())) : nothing());
    }

    /** A package may be a single file, such as node_modules/a.js. */
    private Move tryAsFile(Url home) {
      if (!wanted.isMain() || request.isDirectory()) return enter(home);
      return attempt(new LoadFile(request.forEntry(false), home), () -> enter(home));
    }

    private Move enter(Url home) {
      return finishWith(new EnterPackage(request, home.asDirectory(), wanted));
    }

    @Override
    protected String rule() {
      return Text.printable(PercentEncoding.decode(folder.name()));
    }
  }
}
