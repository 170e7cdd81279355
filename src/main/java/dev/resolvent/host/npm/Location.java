package dev.resolvent.host.npm;

import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** Where a URL leads, once the lockfile's links have been followed. */
public sealed interface Location {
  /** The URL without those links. */
  Url url();

  /** Outside every node_modules of the lockfile, where the project's own host answers. */
  record Outside(Url url) implements Location {}

  /**
   * A folder that exists because of the lockfile alone.
   *
   * @param tarball the package that it is or lies in, if any
   */
  record Folder(Url url, InstalledFolder folder, @Nullable InstalledFolder tarball)
      implements Location {}

  /** Within a package, whose tarball tells whether anything is there. */
  record InPackage(Url url, InstalledFolder tarball) implements Location {}

  /** In node_modules, but in no package. */
  record Nowhere(Url url) implements Location {}
}
