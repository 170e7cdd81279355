package dev.resolvent.pnp.data;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.stack.Installation;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * A table together with the place that its paths start from.
 *
 * @param file the file that the table was read from
 * @param root the real path of that file's directory
 * @param table the packages
 */
record PnpProject(Url file, Url root, PnpTable table) {
  /** FIND_LOCATOR: the package with the longest location above a directory, or null. */
  Installation.@Nullable Reach reachOf(Url directory) {
    String path = pathTo(directory);
    if (path == null || isIgnored(path)) return null;
    for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 2) + 1) {
      PnpPackage owner = table.owners().get(path.substring(0, end));
      if (owner != null) return new PackageReach(this, owner);
      // "../" is not above "../../a/", although its text starts it.
      if (path.startsWith("/../", end - 4)) break;
    }
    return null;
  }

  String whyUncovered(Url directory) {
    String path = pathTo(directory);
    return file
        + (path != null && isIgnored(path) ? " ignores " : " lists no package that holds ")
        + directory;
  }

  private boolean isIgnored(String path) {
    IgnoredPaths ignored = table.ignored();
    if (ignored == null || !path.startsWith("./")) return false;
    return ignored.matches(path.substring(2, Math.max(2, path.length() - 1)), file);
  }

  /** A directory as the table would spell it, or null if no path leads there. */
  private @Nullable String pathTo(Url directory) {
    boolean isThroughLink = !directory.isWithin(root) && directory.isWithin(file.directory());
    return PnpPaths.between(isThroughLink ? file.directory() : root, directory);
  }

  Url homeOf(PnpPackage member) {
    return PnpPaths.locate(root, requireNonNull(member.location));
  }
}
