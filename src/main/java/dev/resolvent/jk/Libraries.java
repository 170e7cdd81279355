package dev.resolvent.jk;

import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The library images, as far as the rules know them.
 *
 * @param roots their root directories, in order
 */
record Libraries(List<Url> roots) {
  /** The root of the innermost image that a directory lies in, or null. */
  @Nullable Url rootOf(Url directory) {
    Url innermost = null;
    for (Url root : roots) {
      if (directory.isWithin(root) && (innermost == null || root.isWithin(innermost))) {
        innermost = root;
      }
    }
    return innermost;
  }

  /** Appends a path to a directory. At an image's root, ".." stays there, as it does at "/". */
  Url join(Url directory, String path) {
    Url root = path.contains("..") ? rootOf(directory) : null;
    if (root == null) return FilePaths.resolve(directory, "./".concat(path));
    Url alone =
        Url.parse("image://root/" + directory.toString().substring(root.toString().length()));
    return root.resolve("." + FilePaths.resolve(alone, "./".concat(path)).path());
  }
}
