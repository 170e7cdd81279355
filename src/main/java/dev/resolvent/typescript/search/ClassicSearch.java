package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.WalkUp;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass of the classic strategy, which loads files and never directories. */
final class ClassicSearch extends FirstOf<ClassicSearch.Source, FoundFile> {
  enum Source {
    ALIASES,
    PATH,
    DIRECTORIES_ABOVE,
    TYPES_PACKAGES,
    TYPE_ROOTS
  }

  private static final List<Source> FOR_PATH = List.of(Source.ALIASES, Source.PATH);
  private static final List<Source> FOR_NAME =
      List.of(Source.ALIASES, Source.DIRECTORIES_ABOVE, Source.TYPES_PACKAGES, Source.TYPE_ROOTS);

  private final Lookup lookup;
  private final String specifier;
  private final Url directory;

  ClassicSearch(Lookup lookup, String specifier, Url directory) {
    super(Paths.isPath(specifier) ? FOR_PATH : FOR_NAME);
    this.lookup = lookup;
    this.specifier = specifier;
    this.directory = directory;
  }

  @Override
  protected @Nullable Finder<FoundFile> searchFor(Source source) {
    Finder<FoundFile> search =
        switch (source) {
          case ALIASES ->
              Aliases.attempt(
                  lookup, specifier, directory, path -> TryExtensions.file(lookup, path));
          case PATH -> fileIn(directory);
          case DIRECTORIES_ABOVE -> inDirectoriesAbove();
          case TYPES_PACKAGES ->
              lookup.wantsDeclarations()
                  ? SearchNodeModules.typesOnly(lookup, specifier, directory)
                  : null;
          case TYPE_ROOTS -> TypeRoots.attempt(lookup, specifier);
        };
    return search == null || Paths.isPath(specifier)
        ? search
        : FollowLinks.inNodeModules(lookup, search);
  }

  private Finder<FoundFile> inDirectoriesAbove() {
    return new WalkUp<>(directory) {
      @Override
      protected Finder<FoundFile> searchIn(Url above) {
        return fileIn(above);
      }
    };
  }

  private Finder<FoundFile> fileIn(Url base) {
    return TryExtensions.file(lookup, Paths.join(base, specifier));
  }
}
