package dev.resolvent.host.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A directory's identity and time of change. Adding a name changes that time, so while the stamp
 * stays the same, every name that was missing still is. That spares a look-up for each of them.
 *
 * @param inode what tells this directory from one that has been moved into its place
 * @param modified when a name was last added or removed
 */
record DirectoryStamp(Object inode, FileTime modified) {
  /** A newer time proves nothing, because the next change could still get the same one. */
  private static final long YOUNGEST_MILLIS = 2_000;

  /** Returns null if the attributes could stay the same through a change. */
  static @Nullable DirectoryStamp of(BasicFileAttributes attributes) {
    FileTime modified = attributes.lastModifiedTime();
    // Whole seconds come from a coarse file system, or from a tool that gives all files one time.
    boolean isReliable =
        modified.to(TimeUnit.MICROSECONDS) % 1_000_000 != 0
            && modified.toMillis() < System.currentTimeMillis() - YOUNGEST_MILLIS;
    Object inode = attributes.fileKey();
    return isReliable && inode != null ? new DirectoryStamp(inode, modified) : null;
  }

  /**
   * Also returns null if the directory cannot be read. The caller then looks up each name, which
   * reports why.
   */
  static @Nullable DirectoryStamp of(Path directory) {
    try {
      return of(Files.readAttributes(directory, BasicFileAttributes.class));
    } catch (IOException e) {
      return null;
    }
  }

  boolean matches(@Nullable DirectoryStamp other) {
    return other != null && inode.equals(other.inode) && modified.equals(other.modified);
  }
}
