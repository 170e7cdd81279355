package dev.resolvent.jk;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.WalkUp;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * Node.JS resolution: each node_modules from the importing module up to the script's directory.
 *
 * <p>From an image or from beside the script's directory, going up would never arrive there. So the
 * search goes up to the image's root, or else not at all, and then skips to the script's directory.
 */
final class NodeModulesWalk extends WalkUp<Url> {
  private final String specifier;
  private final Url script;
  private final Roots roots;
  private final @Nullable Url imageRoot;

  NodeModulesWalk(String specifier, Url directory, Url script, Roots roots) {
    super(directory);
    this.specifier = specifier;
    this.script = script;
    this.roots = roots;
    this.imageRoot = roots.imageOf(directory);
  }

  @Override
  protected @Nullable Finder<Url> searchIn(Url directory) {

    return new InstalledPath(roots.join(directory.resolve("node_modules/"), specifier), roots);
  }

  @Override
  protected @Nullable Url above(Url directory) {
    if (directory.equals(script)) return null;
    boolean goesUp = imageRoot != null ? !directory.equals(imageRoot) : directory.isWithin(script);
    return goesUp ? directory.parent() : script;
  }

  @Override
  protected String rule() {
    return "node_modules";
  }
}
