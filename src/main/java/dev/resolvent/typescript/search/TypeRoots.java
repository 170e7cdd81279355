package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last resort: declarations in the directories that {@code typeRoots} names. */
final class TypeRoots extends FirstOf<Url> {
  private final Lookup lookup;
  private final String specifier;

  private TypeRoots(Lookup lookup, String specifier) {
    super(lookup.settings().typeRoots());
    this.lookup = lookup.wanting(Wanted.DECLARATIONS_ONLY);
    this.specifier = specifier;
  }

  /** Null if there is nothing to look in, or nothing there would count. */
  static @Nullable Frame<?> attempt(Lookup lookup, String specifier) {
    return lookup.wantsDeclarations() && !lookup.settings().typeRoots().isEmpty()
        ? new TypeRoots(lookup, specifier)
        : null;
  }

  @Override
  protected Frame<?> attempt(Url root) {
    boolean isAtTypes = root.toString().endsWith("/node_modules/@types/");
    Url path = Paths.join(root, isAtTypes ? NodeModules.typesName(specifier) : specifier);
    Url directory = path.asDirectory();
    Frame<?> asDirectory = new IfDirectory(directory, LoadDirectory.reading(lookup, directory));
    return new IfDirectory(root, FirstOf.frames(List.of(Probe.file(lookup, path), asDirectory)));
  }

  @Override
  protected String rule() {
    return "typeRoots";
  }
}
