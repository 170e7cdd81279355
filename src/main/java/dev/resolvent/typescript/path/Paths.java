package dev.resolvent.typescript.path;

import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.DriveLetters;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;

/** Paths as TypeScript reads them, where a backslash separates names on every system. */
public final class Paths {
  private Paths() {}

  /** Joins a path to a directory. The result ends in a slash only if the path does. */
  public static Url join(Url directory, String path) {
    String slashed = withSlashes(path);
    Url joined = FilePaths.resolve(directory, slashed);
    return slashed.endsWith("/") ? joined : FilePaths.asFile(joined);
  }

  /** The path from a directory to something within it. */
  public static String between(Url directory, Url inside) {
    return PercentEncoding.decode(inside.toString().substring(directory.toString().length()));
  }

  public static String withSlashes(String path) {
    return path.replace('\\', '/');
  }

  public static String withoutFinalSlash(String path) {
    return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
  }

  /** Whether a specifier names a place, rather than a package or an alias. */
  public static boolean isPath(String specifier) {
    return isRelative(specifier) || isRooted(specifier);
  }

  /** Whether the first name is "." or "..". */
  public static boolean isRelative(String path) {
    return path.startsWith(".") && endsName(path, path.startsWith("..") ? 2 : 1);
  }

  /** Whether the path starts with a separator or a drive. */
  public static boolean isRooted(String path) {
    if (path.isEmpty()) return false;
    return endsName(path, 0) || (DriveLetters.isInPath(path, 0) && endsName(path, 2));
  }

  private static boolean endsName(String path, int index) {
    return index == path.length() || path.charAt(index) == '/' || path.charAt(index) == '\\';
  }

  public static boolean isInNodeModules(Url url) {
    return (url.hasRootedPath() ? url.directory() : url).toString().contains("/node_modules/");
  }
}
