package dev.resolvent.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.resolvent.host.DiskEntry.Kind;
import dev.resolvent.host.cache.BoundedCache;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a URL names with one {@code lstat} for each new name. An entry is looked up in the
 * real path of its directory, so its own real path costs nothing more, and nothing beneath a
 * missing directory is looked up at all.
 */
final class DiskTree {
  private static final int LONGEST_NAME = 255;
  private static final LinkOption[] NO_FOLLOW = {LinkOption.NOFOLLOW_LINKS};

  private final FileSystem fileSystem;
  private final BoundedCache<Url, DiskEntry> entries =
      new BoundedCache<>(BoundedCache.shareOfHeap(16));

  DiskTree(FileSystem fileSystem) {
    this.fileSystem = fileSystem;
  }

  DiskEntry find(Url asked) {
    Url url = asked.withoutQueryAndFragment();
    DiskEntry known = entries.get(url);
    if (known != null) return known;
    if (!url.isFile()) return DiskEntry.absent(url);
    Url parent = url.parent();
    DiskEntry directory = parent == null ? null : entries.get(parent);
    return directory != null ? lookUp(url, directory) : findFromAbove(url);
  }

  /** Goes down from the nearest known ancestor, or from the root. */
  private DiskEntry findFromAbove(Url url) {
    Deque<String> names = new ArrayDeque<>();
    Url here = url;
    DiskEntry entry = null;
    while (entry == null) {
      Url parent = isShare(here) ? null : here.parent();
      if (parent == null) {
        entry = root(here);
      } else {
        names.push(here.isDirectory() ? here.name() + "/" : here.name());
        here = parent;
        entry = entries.get(here);
      }
    }
    while (!names.isEmpty() && entry.kind() == Kind.DIRECTORY) {
      here = here.resolve("./" + names.pop());
      entry = lookUp(here, entry);
    }
    return names.isEmpty() ? entry : remember(url, DiskEntry.absent(url));
  }

  /** On Windows, "//server/share/" is a root. */
  private static boolean isShare(Url url) {
    if (url.toString().startsWith("file:///")) return false;
    return url.path().indexOf('/', 1) == url.path().length() - 1;
  }

  private DiskEntry root(Url url) {
    Path path;
    try {
      path = url.toPath(fileSystem);
    } catch (IllegalArgumentException noSuchRoot) {
      return remember(url, DiskEntry.absent(url));
    }
    try {
      Files.readAttributes(path, BasicFileAttributes.class);
      return remember(url, new DiskEntry(Kind.DIRECTORY, url, path));
    } catch (NoSuchFileException e) {
      return remember(url, DiskEntry.absent(url));
    } catch (IOException e) {
      throw DiskErrors.of("look up", url, e);
    }
  }

  private DiskEntry lookUp(Url url, DiskEntry directory) {
    try {
      return remember(
          url,
          directory.kind() == Kind.DIRECTORY ? examine(url, directory) : DiskEntry.absent(url));
    } catch (NoSuchFileException | NotDirectoryException e) {
      return remember(url, DiskEntry.absent(url));
    } catch (IOException e) {
      throw DiskErrors.of("look up", url, e);
    }
  }

  private DiskEntry examine(Url url, DiskEntry directory) throws IOException {
    String encoded = url.name();
    if (encoded.isEmpty()) return directory;
    String name = PercentEncoding.decode(encoded);
    Path path = child(requireNonNull(directory.path()), name, url);
    if (path == null) return DiskEntry.absent(url);
    BasicFileAttributes attributes = attributes(path, name);
    // Java reports a Windows junction, which pnpm uses for a link, as a directory that is "other".
    boolean isLink =
        attributes.isSymbolicLink() || (attributes.isDirectory() && attributes.isOther());
    if (isLink) {
      path = path.toRealPath();
      attributes = Files.readAttributes(path, BasicFileAttributes.class);
    }
    Kind kind =
        attributes.isRegularFile()
            ? Kind.FILE
            : attributes.isDirectory() ? Kind.DIRECTORY : Kind.SPECIAL;
    if (url.isDirectory() && kind != Kind.DIRECTORY) return DiskEntry.absent(url);
    String canonical = PercentEncoding.FILE_PATH.encode(name);
    if (!isLink && canonical.equals(encoded) && directory.real().equals(url.parent()))
      return new DiskEntry(kind, url, path);
    Url real = isLink ? Url.of(path) : directory.real().resolve("./" + canonical);
    return new DiskEntry(kind, url.isDirectory() ? real.asDirectory() : real, path);
  }

  private static BasicFileAttributes attributes(Path path, String name) throws IOException {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class, NO_FOLLOW);
    } catch (NoSuchFileException | AccessDeniedException e) {
      throw e;
    } catch (FileSystemException e) {
      // The system refuses a name that is too long for any file to have.
      if (name.getBytes(UTF_8).length > LONGEST_NAME) throw new NoSuchFileException(name);
      throw e;
    }
  }

  /** Returns null if no file can have the name. */
  private @Nullable Path child(Path directory, String name, Url url) {
    if (name.indexOf('/') >= 0 || name.contains(fileSystem.getSeparator())) return null;
    try {
      Path path = directory.resolve(name);
      // To Windows, "D:x" is a path on another drive, and a zip file splits names at backslashes.
      boolean mayBeMoreThanName = name.indexOf(':') >= 0 || name.indexOf('\\') >= 0;
      return mayBeMoreThanName && !directory.equals(path.getParent()) ? null : path;
    } catch (InvalidPathException e) {
      DiskErrors.checkEncodable(name, url);
      return null;
    }
  }

  private DiskEntry remember(Url url, DiskEntry entry) {
    entries.put(url, entry);
    return entry;
  }
}
