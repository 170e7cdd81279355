package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.State;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.options.PathMap;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.typescript.packages.ReadManifest;
import dev.resolvent.typescript.packages.TypesVersions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads a directory by {@code typesVersions}, by its manifest's entry point, or by its index. */
final class LoadDirectory extends Finder<FoundFile> {

  private static final List<String> TYPED_FIELDS = List.of("typings", "types", "main");

  private final Lookup lookup;
  private final Url directory;
  private final @Nullable PackageFile owner;

  private LoadDirectory(Lookup lookup, Url directory, @Nullable PackageFile owner) {
    this.lookup = lookup;
    this.directory = directory;
    this.owner = owner;
  }

  /** Asks for the directory's own manifest first. */
  static Finder<FoundFile> reading(Lookup lookup, Url directory) {
    return new Finder<>() {
      @Override
      protected Move start() {
        return call(
            new ReadManifest(directory, lookup.version()),
            own -> become(within(lookup, directory, own.orElse(null))));
      }
    };
  }

  /** Goes by a manifest that is known. If it lies further up, only its typesVersions count. */
  static Finder<FoundFile> within(Lookup lookup, Url directory, @Nullable PackageFile owner) {
    return new LoadDirectory(lookup, directory, owner);
  }

  @Override
  protected Move start() {
    if (owner == null) return loadIndex(Outcome.nothing());
    if (owner.url().directory().equals(directory)) {
      for (String field : entryFields()) {
        String path = owner.manifest().string(field);
        if (path == null || path.isEmpty()) continue;
        Url entry = Paths.join(directory, path);
        return tryVersioned(
            entry, missed -> call(new NamedRule<>(field, path, load(entry)), this::loadIndex));
      }
    }
    return tryVersioned(index(), this::loadIndex);
  }

  private Move tryVersioned(Url entry, State<Outcome<FoundFile>> otherwise) {
    Finder<FoundFile> versioned = versioned(entry);
    if (versioned == null) return otherwise.resume(Outcome.nothing());
    if (!lookup.has(RuleChange.MISS_FALLS_THROUGH)) return become(versioned);
    return attempt(versioned, () -> otherwise.resume(Outcome.missed()));
  }

  private List<String> entryFields() {
    if (lookup.wanted() == Wanted.TSCONFIG) return List.of("tsconfig");
    if (lookup.wanted() == Wanted.JSON_ONLY) return List.of();
    return lookup.wantsDeclarations() ? TYPED_FIELDS : List.of("main");
  }

  /**
   * The search by {@code typesVersions}, or null if no pattern matches. Before version 7, it finds
   * nothing if the directory of the entry point is missing.
   */
  private @Nullable Finder<FoundFile> versioned(Url entry) {
    PathMap versions = TypesVersions.of(owner, directory, lookup.version());
    if (versions == null || !entry.asDirectory().isWithin(directory)) return null;
    KeyMatch match =
        versions.match(Paths.withoutFinalSlash(Paths.between(directory, entry.asDirectory())));
    if (match == null) return null;
    Finder<FoundFile> substitutions = new Substitutions(lookup, versions, match, this::load);
    if (lookup.has(RuleChange.MISS_FALLS_THROUGH)) return substitutions;
    Url around = entry.parent();
    return new IfDirectory(lookup, around == null ? directory : around, substitutions);
  }

  /** An entry point may leave out its extension, unless the package is an ECMAScript module. */
  private Finder<FoundFile> load(Url entry) {
    boolean isModule = owner != null && "module".equals(owner.manifest().string("type"));
    Wanted wanted = lookup.wanted() == Wanted.DECLARATIONS_ONLY ? Wanted.TYPED : lookup.wanted();
    Finder<FoundFile> asPath =
        LoadFileOrDirectory.withoutManifest(
            new Lookup(lookup.search(), wanted, lookup.needsFullPaths() && isModule), entry);
    // tsc first tries the entry as a manifest's file. That step can be left out where the search
    // for the path starts with the same files.
    boolean startsWithSameFiles =
        wanted == lookup.wanted() && !TryExtensions.isTakenAsWritten(lookup, entry);
    return startsWithSameFiles
        ? asPath
        : FirstOf.searches(List.of(TryExtensions.manifestFile(lookup, entry), asPath));
  }

  private Move loadIndex(Outcome<FoundFile> byEntry) {
    if (byEntry.isFound() || lookup.needsFullPaths()) return finish(byEntry);
    return become(new NamedRule<>("index", TryExtensions.file(lookup, index())));
  }

  private Url index() {
    return directory.resolve(lookup.wanted() == Wanted.TSCONFIG ? "tsconfig" : "index");
  }
}
