package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.List;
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
    Url path = Paths.join(root, name);
    // Here tsc leaves ".." to the file system, which needs the directory that it climbs out of.
    int climb = name.indexOf("/../");
    Url passed = climb < 0 ? root : Paths.join(root, name.substring(0, climb + 1));
    Url directory = path.asDirectory();
    Finder<FoundFile> asDirectory =
        new IfDirectory(lookup, directory, LoadDirectory.reading(lookup, directory));
    return new IfDirectory(
        lookup, passed, FirstOf.searches(List.of(Probe.file(lookup, path), asDirectory)));
  }

  @Override
  protected String rule() {
    return "typeRoots";
  }
}
