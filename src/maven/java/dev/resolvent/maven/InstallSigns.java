package dev.resolvent.maven;

import dev.resolvent.host.disk.FileReading;
import dev.resolvent.host.npm.lock.LockfileSearch;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Tells from a folder whether its packages are installed, or have to come from a lockfile. */
final class InstallSigns {
  private InstallSigns() {}

  /** In a workspace, the packages lie further up, beside the lockfile. */
  static boolean needsLockfile(Path folder) {
    Url lockfile =
        LockfileSearch.nearest(Url.of(folder).asDirectory(), file -> Files.exists(file.toPath()));
    if (lockfile == null) return false;
    Path top = lockfile.directory().toPath();
    for (Path at = folder; at != null && at.startsWith(top); at = at.getParent()) {
      if (hasPackages(at.resolve("node_modules")) || Files.exists(at.resolve(".pnp.cjs")))
        return false;
    }
    return true;
  }

  /** Some tools make a node_modules that has only their own cache in it. */
  private static boolean hasPackages(Path nodeModules) {
    try {
      for (String name :
          Files.isDirectory(nodeModules) ? FileReading.names(nodeModules) : List.<String>of()) {
        if (!name.startsWith(".")) return true;
      }
      return false;
    } catch (IOException reportedByTheImports) {
      return true;
    }
  }
}
