package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Looks for a path in the root directory that holds it, and then in each of the others. */
final class RootDirs extends FirstOf<Url, FoundFile> {
  private final Url own;
  private final Url path;
  private final Url importer;
  private final Function<Url, Finder<FoundFile>> loader;

  private RootDirs(
      List<Url> roots, Url path, Url importer, Function<Url, Finder<FoundFile>> loader) {
    super(roots);
    this.own = roots.get(0);
    this.path = path;
    this.importer = importer;
    this.loader = loader;
  }

  /** Null if no root holds the path. */
  static @Nullable Finder<FoundFile> attempt(
      List<Url> roots, String specifier, Url importer, Function<Url, Finder<FoundFile>> loader) {
    if (roots.isEmpty()) return null;
    Url path = Paths.join(importer, specifier);
    Url innermost = null;
    for (Url root : roots) {
      if (path.isWithin(root) && (innermost == null || root.isWithin(innermost))) innermost = root;
    }
    if (innermost == null) return null;
    List<Url> ordered = new ArrayList<>(List.of(innermost));
    for (Url root : roots) {
      if (!root.equals(innermost)) ordered.add(root);
    }
    return new RootDirs(ordered, path, importer, loader);
  }

  @Override
  protected Finder<FoundFile> searchFor(Url root) {
    Finder<FoundFile> load =
        root.equals(own)
            ? new IfDirectory(importer, loader.apply(path))
            : loader.apply(Paths.join(root, Paths.between(own, path)));
    return new NamedRule<>("rootDirs", root.toString(), load);
  }
}
