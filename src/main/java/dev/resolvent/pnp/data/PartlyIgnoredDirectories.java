package dev.resolvent.pnp.data;

import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The directories in which a pattern may ignore one file and not the next. Elsewhere, the modules
 * of a directory share their cached results. A directory is added while its first import is
 * resolved, and so before that result is cached. Threads may share it.
 */
final class PartlyIgnoredDirectories {
  /** Beyond this many, every directory counts as one. */
  private static final int MOST = 10_000;

  private final Set<Url> directories = ConcurrentHashMap.newKeySet();

  void add(Url directory) {
    if (directories.size() < MOST) directories.add(directory);
  }

  boolean holds(Url module) {
    if (directories.isEmpty() || !module.hasRootedPath()) return false;
    return directories.size() >= MOST
        || directories.contains(FilePaths.canonical(module.directory()));
  }
}
