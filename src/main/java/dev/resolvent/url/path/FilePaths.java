package dev.resolvent.url.path;

import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.DriveLetters;
import dev.resolvent.url.encoding.PercentEncoding;

/**
 * Treats text as a file path, in which "?", "#" and "%" are ordinary characters. Results are in the
 * one spelling that Node.js gives each file, so equal paths make equal URLs.
 */
public final class FilePaths {
  private FilePaths() {}

  /** Joins a relative or absolute path to the directory of {@code base}. A final slash stays. */
  public static Url resolve(Url base, String path) {
    boolean onWindows = isOnWindows(base);
    String encoded = PercentEncoding.FILE_PATH.encode(onWindows ? path.replace('\\', '/') : path);
    if (onWindows && startsWithDrive(encoded, 0)) return Url.parse("file:///" + squeeze(encoded));
    if (onWindows && encoded.startsWith("//")) return base.resolve(encoded);
    encoded = squeeze(encoded);
    boolean readsAsScheme = encoded.indexOf(':') >= 0 && !encoded.startsWith("/");
    return base.resolve(readsAsScheme || encoded.isEmpty() ? "./" + encoded : encoded);
  }

  /**
   * A file's path, with forward slashes. It makes no {@code Path}, which the JVM's locale may be
   * unable to do.
   */
  public static String pathOf(Url file) {
    String path = PercentEncoding.decode(file.path());
    if (!isOnWindows(file)) return path;
    return file.host().isEmpty() ? path.substring(1) : "//" + file.host() + path;
  }

  /** Whether {@link #resolve} would start from a root. */
  public static boolean isAbsolute(Url base, String path) {
    return path.startsWith("/")
        || ((path.startsWith("\\") || startsWithDrive(path, 0)) && isOnWindows(base));
  }

  /** Whether the URL has a drive letter or names a network share. */
  public static boolean isOnWindows(Url url) {
    if (!url.isFile()) return false;
    String href = url.directory().toString();
    return (href.charAt("file://".length()) != '/' || startsWithDrive(href, "file:///".length()));
  }

  private static boolean startsWithDrive(String path, int index) {
    return DriveLetters.isInPath(path, index)
        && (path.startsWith("/", index + 2) || path.startsWith("\\", index + 2));
  }

  /** The same file with no query, no fragment, no empty names and no needless escapes. */
  public static Url canonical(Url url) {
    if (url.isCanonical()) return url;
    Url file = url.withoutQueryAndFragment();
    if (!file.hasRootedPath() || file.isCanonical()) return file;
    String path = squeeze(PercentEncoding.FILE_PATH.encode(PercentEncoding.decode(file.path())));
    return file.resolve(path);
  }

  /**
   * The path from a directory to a URL with the same root, percent-encoded, with ".." where needed.
   */
  public static String relative(Url directory, Url url) {
    StringBuilder up = new StringBuilder();
    Url base = directory;
    for (Url above = base.parent(); above != null && !url.isWithin(base); above = base.parent()) {
      up.append("../");
      base = above;
    }
    return url.isWithin(base) ? up + url.toString().substring(base.length()) : url.toString();
  }

  private static String squeeze(String path) {
    String squeezed = path;
    while (squeezed.contains("//")) squeezed = squeezed.replace("//", "/");
    return squeezed;
  }

  /** The URL without the slash that ends a directory; a root stays as it is. */
  public static Url asFile(Url url) {
    Url parent = url.isDirectory() ? url.parent() : null;
    return parent == null ? url : sibling(parent, url.name());
  }

  /**
   * The file whose name is that of {@code file} followed by {@code suffix}, such as ".js". In a
   * directory, the suffix is the whole name.
   */
  public static Url withSuffix(Url file, String suffix) {
    String name = file.isDirectory() ? suffix : file.name().concat(suffix);
    return sibling(file, name);
  }

  /** Resolves percent-encoded names, which must not be taken for a scheme. */
  public static Url sibling(Url base, String names) {
    return base.resolve(
        names.isEmpty() || names.startsWith("/") || names.indexOf(':') >= 0
            ? "./".concat(names)
            : names);
  }

  /** The extension with its dot, or "". A name that starts with its only dot has none. */
  public static String extension(Url url) {
    String name = url.isDirectory() ? "" : url.name();
    int dot = name.lastIndexOf('.');
    if (dot <= 0) return "";
    return name.endsWith(".js") ? ".js" : name.substring(dot);
  }

  /** Whether the URL is a directory called node_modules. */
  public static boolean isNodeModules(Url directory) {
    return directory.isDirectory() && directory.toString().endsWith("/node_modules/");
  }
}
