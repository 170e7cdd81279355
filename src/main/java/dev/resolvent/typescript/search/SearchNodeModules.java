package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.PackageWalk;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks in each node_modules above a directory for a package, and then for its types. */
final class SearchNodeModules extends PackageWalk<FoundFile> {
  private enum Shelf {
    PACKAGES,
    TYPES
  }

  private final Lookup lookup;
  private final String specifier;
  private final List<Shelf> shelves;

  private SearchNodeModules(Lookup lookup, String specifier, Url directory, List<Shelf> shelves) {
    super(directory);
    this.lookup = lookup;
    this.specifier = specifier;
    this.shelves = shelves;
  }

  static Finder<FoundFile> all(Lookup lookup, String specifier, Url directory) {
    List<Shelf> shelves =
        lookup.wantsDeclarations() ? List.of(Shelf.PACKAGES, Shelf.TYPES) : List.of(Shelf.PACKAGES);
    return new SearchNodeModules(lookup, specifier, directory, shelves);
  }

  static Finder<FoundFile> typesOnly(Lookup lookup, String specifier, Url directory) {
    return new SearchNodeModules(lookup, specifier, directory, List.of(Shelf.TYPES));
  }

  /** The name under {@code @types}, where "@scope/name" is "scope__name". */
  static String typesName(String specifier) {
    int slash = specifier.startsWith("@") ? specifier.indexOf('/') : -1;
    return slash < 0
        ? specifier
        : specifier.substring(1, slash) + "__" + specifier.substring(slash + 1);
  }

  @Override
  protected @Nullable Finder<FoundFile> searchIn(Url directory) {
    if (FilePaths.isNodeModules(directory)) return null;
    Url folder = directory.resolve("node_modules/");
    return new IfDirectory(
        lookup,
        folder,
        new FirstOf<>(shelves) {
          @Override
          protected Finder<FoundFile> searchFor(Shelf shelf) {
            return shelf == Shelf.PACKAGES
                ? LoadPackage.in(lookup, specifier, folder)
                : typesIn(folder);
          }
        });
  }

  @Override
  protected List<String> packageNames() {
    return shelves.stream()
        .map(shelf -> PackageSpecifier.split(specifierOn(shelf)).name())
        .toList();
  }

  private String specifierOn(Shelf shelf) {
    return shelf == Shelf.PACKAGES ? specifier : "@types/" + typesName(specifier);
  }

  @Override
  protected @Nullable Finder<FoundFile> searchPackage(String name, Url home) {
    if (!home.isDirectory()) return null;
    if (shelves.contains(Shelf.PACKAGES) && name.equals(PackageSpecifier.split(specifier).name()))
      return LoadPackage.located(lookup, specifier, home);
    return new NamedRule<>(
        "@types",
        LoadPackage.located(
            lookup.wanting(Wanted.DECLARATIONS_ONLY), specifierOn(Shelf.TYPES), home));
  }

  private Finder<FoundFile> typesIn(Url nodeModules) {
    Url folder = nodeModules.resolve("@types/");
    Finder<FoundFile> types =
        LoadPackage.in(lookup.wanting(Wanted.DECLARATIONS_ONLY), typesName(specifier), folder);
    return new NamedRule<>("@types", new IfDirectory(lookup, folder, types));
  }

  @Override
  protected String walkRule() {
    return "node_modules";
  }
}
