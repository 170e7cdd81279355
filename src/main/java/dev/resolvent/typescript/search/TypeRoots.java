package dev.resolvent.typescript.search;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Installation;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The last resort: declarations in the directories that {@code typeRoots} names. */
final class TypeRoots extends FirstOf<Url, FoundFile> {
  private final Lookup lookup;
  private final String specifier;

  private TypeRoots(Lookup lookup, String specifier) {
    super(lookup.settings().typeRoots());
    this.lookup = lookup.wanting(Wanted.DECLARATIONS_ONLY);
    this.specifier = specifier;
  }

  /** Null if there is nothing to look in, or nothing there would count. */
  static @Nullable Finder<FoundFile> attempt(Lookup lookup, String specifier) {
    return lookup.wantsDeclarations() && !lookup.settings().typeRoots().isEmpty()
        ? new TypeRoots(lookup, specifier)
        : null;
  }

  @Override
  protected Finder<FoundFile> searchFor(Url root) {
    boolean isAtTypes = root.toString().endsWith("/node_modules/@types/");
    String name = isAtTypes ? SearchNodeModules.typesName(specifier) : specifier;
    Finder<FoundFile> inRoot = searchDirectory(root, name);
    if (!isAtTypes || installation() == null) return inRoot;
    // Under Plug'n'Play, this root stands for the types that the package around it depends on.
    return FirstOf.searches(List.of(new DeclaredTypes(root.resolve("../../"), name), inRoot));
  }

  private Finder<FoundFile> searchDirectory(Url root, String name) {
    Url path = Paths.join(root, name);
    // Before version 7, tsc leaves ".." to the file system, which needs the directory that it
    // climbs out of.
    int climb = lookup.has(RuleChange.TYPE_ROOTS_NORMALIZE_PATHS) ? -1 : name.indexOf("/../");
    Url passed = climb < 0 ? root : Paths.join(root, name.substring(0, climb + 1));
    Url directory = path.asDirectory();
    Finder<FoundFile> asDirectory =
        new IfDirectory(lookup, directory, LoadDirectory.reading(lookup, directory));
    return new IfDirectory(
        lookup, passed, FirstOf.searches(List.of(TryExtensions.file(lookup, path), asDirectory)));
  }

  private final class DeclaredTypes extends Finder<FoundFile> {
    private final Url holder;
    private final String types;

    DeclaredTypes(Url holder, String name) {
      this.holder = holder;
      this.types = "@types/" + name;
    }

    @Override
    protected Move start() {
      return call(requireNonNull(installation()).reachOf(holder), this::load);
    }

    private Move load(Optional<Installation.Reach> reach) {
      Url home =
          reach.map(found -> found.locate(PackageSpecifier.split(types).name())).orElse(null);
      return home == null ? nothing() : finishWith(LoadPackage.located(lookup, types, home));
    }
  }

  @Override
  protected String rule() {
    return "typeRoots";
  }
}
