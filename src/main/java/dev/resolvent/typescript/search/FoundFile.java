package dev.resolvent.typescript.search;

import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;

/**
 * A file that a search has found.
 *
 * @param url the file
 * @param extension the extension under which it was found, such as ".ts" or ".d.css.ts"
 * @param isOwn whether the importing package's own {@code imports} or {@code exports} led to it
 */
public record FoundFile(Url url, String extension, boolean isOwn) {
  FoundFile(Url url, String extension) {
    this(url, extension, false);
  }

  FoundFile asOwn() {
    return new FoundFile(url, extension, true);
  }

  FoundFile at(Url real) {
    return new FoundFile(real, extension, isOwn);
  }

  /** Whether tsc counts the file as a library's, rather than as the project's. */
  public boolean isInLibrary() {
    return !isOwn && Paths.isInNodeModules(url);
  }

  /** Whether the file stands in for one of another type, as "a.d.css.ts" does for "a.css". */
  public boolean declaresAsset() {
    return extension.startsWith(".d.") && Extensions.of(extension).equals(".ts");
  }
}
