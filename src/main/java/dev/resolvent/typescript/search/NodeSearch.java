package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.typescript.options.ModeRules;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The search of node10, node16, nodenext and bundler, which differ in their {@link ModeRules}. */
final class NodeSearch extends FirstOf<NodeSearch.Source, FoundFile> {
  enum Source {
    ALIASES,
    PATH,
    IMPORTS,
    OWN_PACKAGE,
    NODE_MODULES,
    TYPE_ROOTS
  }

  private static final List<Source> FOR_PATH = List.of(Source.ALIASES, Source.PATH);
  private static final List<Source> FOR_URL =
      List.of(Source.ALIASES, Source.IMPORTS, Source.OWN_PACKAGE);
  private static final List<Source> FOR_NAME =
      List.of(
          Source.ALIASES,
          Source.IMPORTS,
          Source.OWN_PACKAGE,
          Source.NODE_MODULES,
          Source.TYPE_ROOTS);

  private final Lookup lookup;
  private final String specifier;
  private final Url directory;

  NodeSearch(Lookup lookup, String specifier, Url directory) {
    super(sourcesFor(specifier));
    this.lookup = lookup;
    this.specifier = specifier;
    this.directory = directory;
  }

  private static List<Source> sourcesFor(String specifier) {
    if (Paths.isPath(specifier)) return FOR_PATH;
    return specifier.indexOf(':') >= 0 ? FOR_URL : FOR_NAME;
  }

  @Override
  protected @Nullable Finder<FoundFile> searchFor(Source source) {
    return switch (source) {
      case ALIASES -> {
        Finder<FoundFile> aliased =
            Aliases.attempt(
                lookup, specifier, directory, path -> LoadFileOrDirectory.of(lookup, path));
        yield aliased == null || Paths.isPath(specifier)
            ? aliased
            : FollowLinks.inNodeModules(lookup, aliased);
      }
      // Here "." and ".." can only be directories, as if a slash followed them.
      case PATH ->
          LoadFileOrDirectory.of(
              lookup, FilePaths.resolve(directory, Paths.withSlashes(specifier)));
      case IMPORTS ->
          lookup.rules().readsImports() && specifier.startsWith("#")
              ? new PackageImports(lookup, specifier, directory)
              : null;
      case OWN_PACKAGE ->
          lookup.rules().knowsOwnName() ? new OwnPackage(lookup, specifier, directory) : null;
      case NODE_MODULES ->
          FollowLinks.always(
              lookup,
              new TypesFirst(lookup, pass -> SearchNodeModules.all(pass, specifier, directory)));
      case TYPE_ROOTS -> {
        Finder<FoundFile> roots = TypeRoots.attempt(lookup, specifier);
        yield roots == null ? null : FollowLinks.always(lookup, roots);
      }
    };
  }
}
