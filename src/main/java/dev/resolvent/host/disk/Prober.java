package dev.resolvent.host.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.machine.cache.Budget;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Finds out what a name is, from a listing of its directory or else with one {@code lstat}. */
final class Prober {
  /** Linking the native functions takes longer than a short run would gain from them. */
  static final int LOOK_UPS_BEFORE_NATIVE = 256;

  private static final int MOST_BYTES_TO_LIST_AGAIN = 128 << 10;
  private static final int LONGEST_NAME = 255;
  private static final int BYTES_PER_NAME = 120;
  private static final int BYTES_PER_DIRECTORY = 400;

  /** Windows also gives each file a short name, so there a listing cannot prove a name absent. */
  private final boolean mayList;

  private final Budget budget;
  private final LinkOption[] noFollow = {LinkOption.NOFOLLOW_LINKS};
  private final AtomicInteger lookUps = new AtomicInteger();
  private volatile @Nullable NativeLister nativeLister;

  final OutOfLine<DiskDirectory, String, DiskNode> lookUp =
      new OutOfLine<>((directory, name) -> directory.lookUp(name, this));

  Prober(FileSystem fileSystem, Budget budget) {
    this.mayList = fileSystem.equals(FileSystems.getDefault()) && File.separatorChar == '/';
    this.budget = budget;
  }

  /** Makes the entry for a name. The caller holds the directory's lock. */
  DiskNode find(DiskDirectory directory, String name, int hash) throws IOException {
    budget.spend(BYTES_PER_NAME + name.length());
    // Beyond ASCII, each file system has its own idea of which names are the same.
    DirectoryListing listing = mayList && isListable(name) ? listingOf(directory) : null;
    EntryKind kind = listing == null ? null : listing.kindOf(name, hash);
    if (kind == EntryKind.FILE) return new DiskNode.RegularFile(directory, name, hash);
    if (kind == EntryKind.ABSENT) return new DiskNode.Absent(directory, name, hash);
    if (kind == EntryKind.DIRECTORY)
      return subdirectory(directory, name, hash, directory.path().resolve(name), null);

    DiskNode node = examine(directory, name, hash);
    if (node instanceof DiskNode.Absent
        && mayList
        && nativeLister == null
        && directory.listing.isMissWorthListing()) {
      keep(directory, NameListing.of(directory.path()));
    }
    return node;
  }

  private static boolean isListable(String name) {
    return FileNames.isAscii(name)
        && name.indexOf('\0') < 0
        && !name.equals(".")
        && !name.equals("..");
  }

  private @Nullable DirectoryListing listingOf(DiskDirectory directory) {
    NativeLister lister = nativeLister;
    if (lister == null) {
      boolean isTime =
          lookUps.get() < LOOK_UPS_BEFORE_NATIVE
              && lookUps.incrementAndGet() == LOOK_UPS_BEFORE_NATIVE;
      if (isTime && LinuxCalls.areUsable()) nativeLister = new NativeLister();
    } else if (!(directory.listing.current() instanceof TypedListing)) {
      int allowance = directory.listing.nativeAllowance();
      if (allowance > 0) keep(directory, lister.list(directory.path(), allowance));
    }
    return directory.listing.current();
  }

  private void keep(DiskDirectory directory, @Nullable DirectoryListing listing) {
    if (listing == null) return;
    directory.listing.set(listing);
    budget.spend(listing.weight());
  }

  /** Asks the disk itself. What it cannot find out is an exception, and never "absent". */
  DiskNode examine(DiskDirectory directory, String name, int hash) throws IOException {
    Path path = childPath(directory, name);
    BasicFileAttributes attributes = path == null ? null : attributes(directory, path, name);
    if (path == null || attributes == null) return new DiskNode.Absent(directory, name, hash);
    if (attributes.isRegularFile()) return new DiskNode.RegularFile(directory, name, hash);
    try {
      if (attributes.isSymbolicLink())
        return new DiskNode.Link(directory, name, hash, Files.readSymbolicLink(path));
      if (!attributes.isDirectory()) return new DiskNode.Special(directory, name, hash);
      // To Java, a Windows junction, which pnpm uses for a link, is both a directory and "other".
      if (attributes.isOther()) {
        Path real = path.toRealPath();
        if (!real.equals(path)) return new DiskNode.Link(directory, name, hash, real);
      }
    } catch (NoSuchFileException justDeleted) {
      return new DiskNode.Absent(directory, name, hash);
    }
    return subdirectory(directory, name, hash, path, attributes);
  }

  private DiskDirectory subdirectory(
      DiskDirectory holder,
      String name,
      int hash,
      Path path,
      @Nullable BasicFileAttributes attributes) {
    Url url = FilePaths.sibling(holder.url, PercentEncoding.FILE_PATH.encode(name).concat("/"));
    budget.spend(BYTES_PER_DIRECTORY + 2L * url.length());
    return new DiskDirectory(holder, name, hash, url, path, attributes);
  }

  private @Nullable BasicFileAttributes attributes(DiskDirectory directory, Path path, String name)
      throws IOException {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class, noFollow);
    } catch (NoSuchFileException e) {
      FileReading.checkDecoded(directory.path(), name);
      return null;
    } catch (NotDirectoryException e) {
      return null;
    } catch (AccessDeniedException e) {
      throw e;
    } catch (FileSystemException e) {
      // Java has no types for "name too long" and "not a directory", so these two are checked for.
      if (name.getBytes(UTF_8).length > LONGEST_NAME || Files.isRegularFile(directory.path()))
        return null;
      throw e;
    }
  }

  /** Returns null if no file can have the name. */
  private static @Nullable Path childPath(DiskDirectory directory, String name) {
    if (name.indexOf('/') >= 0) return null;
    try {
      Path child = directory.path().resolve(name);
      // To Windows, "D:x" is a path on another drive, and a zip file splits names at backslashes.
      boolean mayBeMoreThanName = name.indexOf(':') >= 0 || name.indexOf('\\') >= 0;
      return mayBeMoreThanName && !directory.path().equals(child.getParent()) ? null : child;
    } catch (InvalidPathException e) {
      DiskErrors.checkEncodable(name, FilePaths.resolve(directory.url, "./" + name));
      return null;
    }
  }

  /**
   * Whether it is sure that no name has been added to a directory since it was first asked about.
   */
  boolean isUnchanged(DiskDirectory directory) {
    if (!mayList) return false;
    synchronized (directory) {
      if (directory.wasStamped) {
        return directory.stamp != null
            && directory.stamp.matches(DirectoryStamp.of(directory.path()));
      }
      directory.wasStamped = true;
      DirectoryStamp now = DirectoryStamp.of(directory.path());
      if (now == null || !stillLacksAbsentNames(directory)) return false;
      directory.stamp = now;
      return true;
    }
  }

  /** Lists a directory again, and tells whether each name that was absent surely still is. */
  private boolean stillLacksAbsentNames(DiskDirectory directory) {
    NativeLister lister = nativeLister;
    DirectoryListing listing =
        lister == null ? null : lister.list(directory.path(), MOST_BYTES_TO_LIST_AGAIN);
    if (listing == null) return false;
    keep(directory, listing);
    for (DiskNode node : directory.entries()) {
      if (node instanceof DiskNode.Absent
          && !(isListable(node.name) && listing.kindOf(node.name, node.hash) == EntryKind.ABSENT))
        return false;
    }
    return true;
  }

  /** Whether the disk still agrees with an entry about what kind of thing has its name. */
  boolean confirms(DiskNode node) throws IOException {
    if (node.holder == null) return true;
    DiskNode now = examine(node.holder, node.name, node.hash);
    if (now instanceof DiskNode.Link link && node instanceof DiskNode.Link earlier) {
      return link.destination.equals(earlier.destination);
    }
    return now.kind() == node.kind();
  }
}
