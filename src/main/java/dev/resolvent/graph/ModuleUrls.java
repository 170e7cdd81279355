package dev.resolvent.graph;

import dev.resolvent.scan.ImportScanner;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;

/** What a module's URL alone says about it. */
final class ModuleUrls {
  private ModuleUrls() {}

  /** A query names the same file on a disk, but a server may answer it with other contents. */
  static Url identity(Url url) {
    Url plain = url.withoutQueryAndFragment();
    if (plain.length() == url.length() || !url.isHttp()) return plain;
    return url.query() == null ? plain : plain.resolve("?" + url.query());
  }

  /** Command-line tools and the modules of some CDNs are scripts with no extension. */
  static boolean isScript(Url url, boolean isEntry) {
    if (url.isDirectory()) return false;
    if (ImportScanner.isScript(url.name())) return true;
    if (!isEntry && !url.isHttp()) return false;
    // In "react@18.2.0", what follows the last dot is part of a version.
    return FilePaths.extension(url).isEmpty() || url.name().lastIndexOf('@') > 0;
  }
}
