package dev.resolvent.host.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.url.Url;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A real directory, in which names are looked up.
 *
 * <p>A missing name costs twice what a present one does, since Java reports it with an exception.
 * So once enough names have been missing to pay for it, the directory is listed, and a name that is
 * not in the listing is not looked up at all.
 */
public final class DiskDirectory {
  private static final int FEWEST_MISSES_TO_LIST = 8;
  private static final int LISTED_BYTES_PER_MISS = 2_048;
  private static final int LONGEST_NAME = 255;

  private final Path path;

  // Threads may race on the count, which at worst moves the listing by a miss.
  private long missesBeforeListing;
  private volatile int @Nullable [] listedHashes;

  public DiskDirectory(Path path, long size) {
    this.path = path;
    this.missesBeforeListing = Math.max(FEWEST_MISSES_TO_LIST, size / LISTED_BYTES_PER_MISS);
  }

  public Path path() {
    return path;
  }

  /** One {@code lstat} at most. Returns null if nothing has the name. */
  public @Nullable BasicFileAttributes attributes(String name, Url url) throws IOException {
    int[] listed = listedHashes;
    if (listed != null && isAscii(name) && Arrays.binarySearch(listed, caselessHash(name)) < 0) {
      return null;
    }
    Path child = child(name, url);
    if (child == null) return null;
    try {
      return Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      if (--missesBeforeListing == 0) listedHashes = list();
      return null;
    } catch (FileSystemException e) {
      // The system refuses a name that is too long for any file to have.
      if (name.getBytes(UTF_8).length > LONGEST_NAME && !(e instanceof AccessDeniedException)) {
        return null;
      }
      throw e;
    }
  }

  /** Returns null if no file can have the name. */
  private @Nullable Path child(String name, Url url) {
    if (name.indexOf('/') >= 0) return null;
    try {
      Path child = path.resolve(name);
      // To Windows, "D:x" is a path on another drive, and a zip file splits names at backslashes.
      boolean mayBeMoreThanName = name.indexOf(':') >= 0 || name.indexOf('\\') >= 0;
      return mayBeMoreThanName && !path.equals(child.getParent()) ? null : child;
    } catch (InvalidPathException e) {
      DiskErrors.checkEncodable(name, url);
      return null;
    }
  }

  /**
   * Returns null where a listing cannot prove a name absent: Windows gives files second names, and
   * beyond ASCII each file system has its own idea of which names are the same.
   */
  private int @Nullable [] list() {
    if (!path.getFileSystem().equals(FileSystems.getDefault()) || File.separatorChar != '/') {
      return null;
    }
    String[] names = path.toFile().list();
    if (names == null) return null;
    int[] hashes = new int[names.length];
    for (int i = 0; i < names.length; i++) {
      if (!isAscii(names[i])) return null;
      hashes[i] = caselessHash(names[i]);
    }
    Arrays.sort(hashes);
    return hashes;
  }

  private static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 128) return false;
    }
    return true;
  }

  private static int caselessHash(String name) {
    int hash = 0;
    for (int i = 0; i < name.length(); i++) hash = 31 * hash + (name.charAt(i) | 0x20);
    return hash;
  }
}
