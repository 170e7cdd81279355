package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Looks for a path in the root directory that holds it, and then in each of the others. */
public final class RootDirs extends FirstOf<Url, FoundFile> {
  private final Lookup lookup;
  private final Url own;
  private final Url path;
  private final Url importer;
  private final Function<Url, Finder<FoundFile>> loader;

  private RootDirs(
      Lookup lookup,
      List<Url> roots,
      Url path,
      Url importer,
      Function<Url, Finder<FoundFile>> loader) {
    super(roots);
    this.lookup = lookup;
    this.own = roots.get(0);
    this.path = path;
    this.importer = importer;
    this.loader = loader;
  }

  /** Null if no root holds the path. */
  static @Nullable Finder<FoundFile> attempt(
      Lookup lookup, String specifier, Url importer, Function<Url, Finder<FoundFile>> loader) {
    List<Url> roots = lookup.settings().rootDirs();
    if (roots.isEmpty()) return null;
    Url path = Paths.join(importer, specifier);
    List<Url> ordered = inSearchOrder(roots, path);
    return ordered.isEmpty() ? null : new RootDirs(lookup, ordered, path, importer, loader);
  }

  /** The innermost root that holds a path, and then the others; empty if none holds it. */
  public static List<Url> inSearchOrder(List<Url> roots, Url path) {
    Url innermost = null;
    for (Url root : roots) {
      if (path.isWithin(root) && (innermost == null || root.isWithin(innermost))) innermost = root;
    }
    if (innermost == null) return List.of();
    List<Url> ordered = new ArrayList<>(List.of(innermost));
    for (Url root : roots) {
      if (!root.equals(innermost)) ordered.add(root);
    }
    return ordered;
  }

  @Override
  protected Finder<FoundFile> searchFor(Url root) {
    Finder<FoundFile> load =
        root.equals(own)
            ? new IfDirectory(lookup, importer, loader.apply(path))
            : loader.apply(counterpartIn(root));
    return new NamedRule<>("rootDirs", root.toString(), load);
  }

  private Url counterpartIn(Url root) {
    if (path.equals(own) && lookup.has(RuleChange.ROOT_DIR_IS_NO_FILE)) return root;
    return Paths.join(root, Paths.between(own, path));
  }
}
