package dev.resolvent.pnp.data;

import dev.resolvent.machine.stack.Installation;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import org.jspecify.annotations.Nullable;

/**
 * A table together with the place that its paths start from.
 *
 * @param file the file that the table was read from
 * @param root the real path of that file's directory
 * @param table the packages
 */
record PnpProject(Url file, Url root, PnpTable table) {
  /** FIND_LOCATOR: the package with the longest location above a file or a directory, or null. */
  Installation.@Nullable Reach reachOf(Url importer) {
    String path = pathTo(importer.directory());
    if (path == null || isIgnored(path, importer)) return null;
    for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 2) + 1) {
      PnpPackage owner = table.owners().get(path.substring(0, end));
      if (owner != null) return new PackageReach(this, owner);
      // "../" is not above "../../a/", although its text starts it.
      if (path.startsWith("/../", end - 4)) break;
    }
    return null;
  }

  String whyUncovered(Url importer) {
    String path = pathTo(importer.directory());
    return file
        + (path != null && isIgnored(path, importer)
            ? " ignores "
            : " lists no package that holds ")
        + importer;
  }

  /** {@code path} is that of the importer's directory. */
  private boolean isIgnored(String path, Url importer) {
    IgnoredPaths ignored = table.ignored();
    if (ignored == null || !path.startsWith("./")) return false;
    String within =
        importer.isDirectory()
            ? path.substring(2, Math.max(2, path.length() - 1))
            : path.substring(2) + PercentEncoding.decode(importer.name());
    return ignored.matches(within);
  }

  /** Whether a file might be ignored while another in its directory is not, or the reverse. */
  boolean mayDependOnName(Url importer) {
    IgnoredPaths ignored = table.ignored();
    if (ignored == null || importer.isDirectory()) return false;
    String path = pathTo(importer.directory());
    return path != null && path.startsWith("./") && ignored.mayMatchWithin(path.substring(2));
  }

  /** A directory as the table would spell it, or null if no path leads there. */
  private @Nullable String pathTo(Url directory) {
    boolean isThroughLink = !directory.isWithin(root) && directory.isWithin(file.directory());
    return PnpPaths.between(isThroughLink ? file.directory() : root, directory);
  }

  Url homeOf(PnpPackage member) {
    // Yarn too fails only when it comes to use such a package.
    if (member.location == null)
      throw PnpFiles.broken(file, "it refers to " + member.label() + ", which it does not list");
    return PnpPaths.locate(root, member.location);
  }
}
