package dev.resolvent.typescript.search;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.stack.Because;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.options.PathMap;
import dev.resolvent.typescript.packages.ReadManifest;
import dev.resolvent.typescript.packages.TypesVersions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads a directory by {@code typesVersions}, by its manifest's entry point, or by its index. */
final class LoadDirectory extends Frame<LoadDirectory.State> {
  enum State {
    READ_MANIFEST,
    MANIFEST_READ,
    LOAD_ENTRY,
    ENTRY_TRIED
  }

  private static final List<String> TYPED_FIELDS = List.of("typings", "types", "main");

  private final Lookup lookup;
  private final Url directory;
  private @Nullable ReadManifest reader;
  private @Nullable PackageFile owner;

  private LoadDirectory(State first, Lookup lookup, Url directory, @Nullable PackageFile owner) {
    super(first);
    this.lookup = lookup;
    this.directory = directory;
    this.owner = owner;
  }

  /** Asks for the directory's own manifest. */
  static Frame<?> reading(Lookup lookup, Url directory) {
    return new LoadDirectory(State.READ_MANIFEST, lookup, directory, null);
  }

  /** Goes by a manifest that is known. One from further up lends only its typesVersions. */
  static Frame<?> within(Lookup lookup, Url directory, @Nullable PackageFile owner) {
    return new LoadDirectory(State.LOAD_ENTRY, lookup, directory, owner);
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case READ_MANIFEST -> {
        reader = new ReadManifest(directory);
        yield call(reader, State.MANIFEST_READ);
      }
      case MANIFEST_READ -> {
        owner = requireNonNull(reader).found();
        yield loadEntry();
      }
      case LOAD_ENTRY -> loadEntry();
      case ENTRY_TRIED -> outcome() == Outcome.FOUND ? finish(Outcome.FOUND) : loadIndex(outcome());
    };
  }

  private Move loadEntry() {
    if (owner == null) return loadIndex(Outcome.NOTHING);
    Manifest manifest = owner.manifest();
    if (owner.url().directory().equals(directory)) {
      for (String field : entryFields()) {
        String path = manifest.string(field);
        if (path == null || path.isEmpty()) continue;
        Url entry = Paths.join(directory, path);
        Frame<?> versioned = versioned(entry);
        return versioned != null
            ? become(versioned)
            : call(new Because(field, path, load(entry)), State.ENTRY_TRIED);
      }
    }
    Frame<?> versioned = versioned(index());
    return versioned != null ? become(versioned) : loadIndex(Outcome.NOTHING);
  }

  private List<String> entryFields() {
    if (lookup.wanted() == Wanted.TSCONFIG) return List.of("tsconfig");
    if (lookup.wanted() == Wanted.JSON_ONLY) return List.of();
    return lookup.wantsDeclarations() ? TYPED_FIELDS : List.of("main");
  }

  /** A pattern that matches has the last word, and fails if the entry's directory is missing. */
  private @Nullable Frame<?> versioned(Url entry) {
    PathMap versions = TypesVersions.of(owner, directory);
    if (versions == null || !entry.asDirectory().isWithin(directory)) return null;
    KeyMatch match =
        versions.match(Paths.withoutFinalSlash(Paths.between(directory, entry.asDirectory())));
    if (match == null) return null;
    Url around = entry.parent();
    return new IfDirectory(
        around == null ? directory : around,
        new Substitutions(lookup, versions, match, this::load));
  }

  /** An entry point may leave out its extension, unless the package is an ECMAScript module. */
  private Frame<?> load(Url entry) {
    boolean isModule = "module".equals(requireNonNull(owner).manifest().string("type"));
    Wanted wanted = lookup.wanted() == Wanted.DECLARATIONS_ONLY ? Wanted.TYPED : lookup.wanted();
    Frame<?> asPath =
        LoadPath.withoutManifest(
            new Lookup(lookup.search(), wanted, lookup.needsFullPaths() && isModule), entry);
    boolean startsAlike = wanted == lookup.wanted() && !Probe.isFinal(lookup, entry);
    return startsAlike
        ? asPath
        : FirstOf.frames(List.of(Probe.manifestFile(lookup, entry), asPath));
  }

  private Move loadIndex(Outcome soFar) {
    if (lookup.needsFullPaths()) return finish(soFar);
    return become(new Because("index", Probe.file(lookup, index())));
  }

  private Url index() {
    return directory.resolve(lookup.wanted() == Wanted.TSCONFIG ? "tsconfig" : "index");
  }
}
