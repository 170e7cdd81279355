package dev.resolvent.pnp.data;

import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Yarn's paths. A drive counts as an ordinary folder in them, so that a project on one drive can
 * climb to a cache on another.
 */
public final class PnpPaths {
  private static final String VIRTUAL = "/__virtual__/";
  private static final Pattern MOUNT =
      Pattern.compile("/__virtual__/(?:[^/]+-)?[0-9a-f]+/([0-9]{1,9})/");

  private PnpPaths() {}

  /** The path from a directory to a URL, starting with "./" or "../"; null if there is none. */
  static @Nullable String between(Url from, Url to) {
    if (to.isWithin(from))
      return "./" + PercentEncoding.decode(to.toString().substring(from.length()));
    if (!from.scheme().equals(to.scheme()) || !from.host().equals(to.host())) return null;
    String target = to.path();
    String base = from.path();
    StringBuilder up = new StringBuilder();
    for (; base.length() > 1 && !target.startsWith(base); base = above(base, 1)) up.append("../");
    return up + PercentEncoding.decode(target.substring(base.length()));
  }

  /** The directory at a location, which ends in a slash. */
  static Url locate(Url root, String location) {
    int climbs = climbsOf(location);
    if (climbs == 0) return FilePaths.resolve(root, location);
    String rest = PercentEncoding.FILE_PATH.encode(location.substring(3 * climbs));
    return FilePaths.canonical(root.resolve(above(root.path(), climbs) + rest));
  }

  private static String above(String directory, int climbs) {
    int end = directory.length();
    for (int i = 0; i < climbs && end > 1; i++) end = directory.lastIndexOf('/', end - 2) + 1;
    return directory.substring(0, end);
  }

  /** The index after the last "__virtual__/HASH/N/" in the text of a URL, or 0. */
  public static int endOfMounts(String url) {
    int end = 0;
    Matcher mount = MOUNT.matcher(url);
    while (mount.find(Math.max(0, end - 1))) end = mount.end();
    return end;
  }

  /** The URL of {@code target} within the virtual folder that {@code virtual} passes through. */
  public static Url remount(Url virtual, Url target) {
    String path = virtual.path();
    Matcher mount = MOUNT.matcher(path);
    String way =
        mount.find()
            ? between(virtual.resolve(path.substring(0, mount.start() + 1)), target)
            : null;
    if (way == null) return target;
    int climbs = climbsOf(way);
    String rest = PercentEncoding.FILE_PATH.encode(way.substring(climbs == 0 ? 2 : 3 * climbs));
    return virtual.resolve(path.substring(0, mount.start(1)) + climbs + "/" + rest);
  }

  private static int climbsOf(String path) {
    int climbs = 0;
    while (path.startsWith("../", 3 * climbs)) climbs++;
    return climbs;
  }

  /**
   * The URL without its virtual folders. Each "__virtual__/HASH/N/" stands for the directory that
   * lies N above the one that holds it.
   */
  public static Url physical(Url url) {
    if (!url.directory().toString().contains(VIRTUAL)) return url;
    String path = url.path();
    for (Matcher mount = MOUNT.matcher(path); mount.find(); mount = MOUNT.matcher(path)) {
      String holder = path.substring(0, mount.start() + 1);
      path = above(holder, Integer.parseInt(mount.group(1))) + path.substring(mount.end());
    }
    return path.equals(url.path()) || path.startsWith("//") ? url : url.resolve(path);
  }

  /** The index after the next name in a directory's URL that ends in ".zip", or else -1. */
  public static int endOfZipName(String directory, int from) {
    int at = directory.indexOf(".zip/", from);
    return at < 0 ? -1 : at + ".zip".length();
  }

  public static boolean mayLeadIntoZip(Url url) {
    return url.hasRootedPath() && endOfZipName(url.directory().toString(), 0) >= 0;
  }
}
