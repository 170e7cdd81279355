package dev.resolvent.bundler;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageWalk;
import dev.resolvent.machine.stack.WalkUp;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for a package in each directory that the {@code modules} option gives. */
final class SearchModules extends FirstOf<ModuleFolders, SearchResult> {
  private static final String NODE_MODULES = "node_modules/";

  private final ModuleRequest request;
  private final PackageSpecifier wanted;

  SearchModules(ModuleRequest request) {
    super(request.options().modules());
    this.request = request;
    this.wanted = PackageSpecifier.split(request.path());
  }

  @Override
  protected Finder<SearchResult> searchFor(ModuleFolders folders) {
    if (folders.isAbsolute())
      return new InFolder(FilePaths.resolve(request.directory(), folders.paths().get(0)));
    List<String> names = folders.paths();
    return names.contains(NODE_MODULES) ? new Installed(names) : walkUp(names);
  }

  private Finder<SearchResult> walkUp(List<String> names) {
    return new WalkUp<>(request.directory()) {
      @Override
      protected Finder<SearchResult> searchIn(Url directory) {
        return inFolders(directory, names);
      }
    };
  }

  private Finder<SearchResult> inFolders(Url directory, List<String> names) {
    List<Finder<SearchResult>> searches = new ArrayList<>(names.size());
    for (String name : names) searches.add(new InFolder(FilePaths.resolve(directory, name)));
    return FirstOf.searches(searches);
  }

  /**
   * Searches a run of names that includes node_modules. Under Plug'n'Play, the other names are
   * searched first, and then Yarn's table in place of node_modules.
   */
  private final class Installed extends PackageWalk<SearchResult> {
    private final List<String> names;

    Installed(List<String> names) {
      super(request.directory());
      this.names = names;
    }

    @Override
    protected Finder<SearchResult> searchIn(Url directory) {
      return inFolders(directory, names);
    }

    @Override
    protected @Nullable Finder<SearchResult> searchBeforeTable() {
      List<String> others = names.stream().filter(name -> !name.equals(NODE_MODULES)).toList();
      return others.isEmpty() ? null : walkUp(others);
    }

    @Override
    protected List<String> packageNames() {
      return List.of(wanted.name());
    }

    @Override
    protected @Nullable Finder<SearchResult> searchPackage(String name, Url home) {
      if (home.isDirectory()) return new EnterPackage(request, home, wanted);
      return wanted.isMain() ? LoadFile.asPackage(request, home) : null;
    }
  }

  private final class InFolder extends Finder<SearchResult> {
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
      return attempt(LoadFile.asPackage(request, home), () -> enter(home));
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
