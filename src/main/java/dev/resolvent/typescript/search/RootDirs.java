package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Because;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Looks for a path in the root directory that holds it, and then in each of the others. */
final class RootDirs extends FirstOf<Url> {
  private final Url own;
  private final Url path;
  private final Url importer;
  private final Function<Url, Frame<?>> loader;

  private RootDirs(List<Url> roots, Url path, Url importer, Function<Url, Frame<?>> loader) {
    super(roots);
    this.own = roots.get(0);
    this.path = path;
    this.importer = importer;
    this.loader = loader;
  }

  /** Null if no root holds the path. */
  static @Nullable Frame<?> attempt(
      List<Url> roots, String specifier, Url importer, Function<Url, Frame<?>> loader) {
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
  protected Frame<?> attempt(Url root) {
    Frame<?> load =
        root.equals(own)
            ? new IfDirectory(importer, loader.apply(path))
            : loader.apply(Paths.join(root, Paths.between(own, path)));
    return new Because("rootDirs", root.toString(), load);
  }
}
