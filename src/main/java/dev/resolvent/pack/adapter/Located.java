package dev.resolvent.pack.adapter;

import dev.resolvent.machine.Format;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/**
 * A module that a specifier has led to.
 *
 * @param url its URL, whose text is its id
 * @param format what the algorithm could tell of its format
 * @param builtin how it is made, if it is built in
 */
public record Located(Url url, Format format, @Nullable Builtin builtin) {
  public String id() {
    return url.toString();
  }

  /** Whether the URL is the one that bundlers' rules give for a module that is switched off. */
  public static boolean isEmpty(Url url) {
    return url.scheme().equals("empty");
  }

  /** The module that this one is an alias of, or else this one. */
  public Located target() {
    return builtin instanceof Builtin.Alias alias ? alias.target() : this;
  }

  /** The value of {@code __filename}, which also keys {@code require.cache}. */
  public String filename() {
    return url.isFile() ? FilePaths.pathOf(url) : id();
  }

  public String dirname() {
    if (!url.hasRootedPath()) return "";
    String directory =
        url.isFile() ? FilePaths.pathOf(url.directory()) : url.directory().toString();
    return directory.length() == 1 ? directory : directory.substring(0, directory.length() - 1);
  }
}
