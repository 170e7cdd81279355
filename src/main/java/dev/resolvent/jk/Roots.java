package dev.resolvent.jk;

import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The directories that jk treats as the roots of file systems. No ".." leaves one, just as none
 * leaves "/".
 *
 * @param script the script's directory, or null if none was given
 * @param images the root directories of the library images, in order
 */
record Roots(@Nullable Url script, List<Url> images) {
  static Url modulesOf(Url image) {
    return image.resolve("jk/modules/");
  }

  /** The root of the innermost image that a directory lies in, or null. */
  @Nullable Url imageOf(Url directory) {
    Url innermost = null;
    for (Url image : images) {
      if (directory.isWithin(image) && (innermost == null || image.isWithin(innermost)))
        innermost = image;
    }
    return innermost;
  }

  /** The innermost root that a directory lies in, or null. */
  @Nullable Url rootOf(Url directory) {
    Url image = imageOf(directory);
    Url root = image != null && directory.isWithin(modulesOf(image)) ? modulesOf(image) : image;
    boolean isScriptNearer =
        script != null && directory.isWithin(script) && (root == null || script.isWithin(root));
    return isScriptNearer ? script : root;
  }

  /** Appends a path to a directory and drops a final slash. Only a root keeps its own. */
  Url join(Url directory, String path) {
    Url root = rootOf(directory);
    Url joined;
    if (root == null || !path.contains("..")) {
      joined = FilePaths.resolve(directory, "./".concat(path));
    } else {
      Url alone = Url.parse("jk://root/" + directory.toString().substring(root.length()));
      joined = root.resolve("." + FilePaths.resolve(alone, "./".concat(path)).path());
    }
    // Without a script directory, the importer's directory or any above it might be the root.
    boolean mayBeRoot = root != null ? joined.equals(root) : directory.isWithin(joined);
    return mayBeRoot ? joined : FilePaths.asFile(joined);
  }
}
