package dev.resolvent.host.disk;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.cache.BoundedCache;
import dev.resolvent.host.disk.DiskEntry.Kind;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Finds what a URL names with at most one {@code lstat} for each new name. An entry is looked up in
 * the real path of its directory, so its own real path costs nothing more, and nothing beneath a
 * missing directory is looked up at all.
 */
public final class DiskTree {
  /** Up to this length of URL, a walk up through every ancestor is cheap. */
  private static final int LONGEST_TO_WALK = 1_024;

  private final FileSystem fileSystem;
  private final BoundedCache<Url, DiskEntry> entries =
      new BoundedCache<>(BoundedCache.shareOfHeap(16));

  public DiskTree(FileSystem fileSystem) {
    this.fileSystem = fileSystem;
  }

  public DiskEntry find(Url asked) {
    Url url = asked.withoutQueryAndFragment();
    DiskEntry known = entries.get(url);
    if (known != null) return known;
    if (!url.isFile()) return DiskEntry.absent(url);
    Url parent = url.parent();
    DiskEntry directory = parent == null ? null : entries.get(parent);
    return directory != null && !isShare(url) ? lookUp(url, directory) : findFromAbove(url);
  }

  /** Goes down from the nearest known ancestor, or from the root. */
  private DiskEntry findFromAbove(Url url) {
    if (hasMissingStart(url)) return DiskEntry.absent(url);
    Deque<String> names = new ArrayDeque<>(4);
    Url here = url;
    DiskEntry entry = null;
    while (entry == null) {
      Url parent = isShare(here) ? null : here.parent();
      if (parent == null) {
        entry = remember(here, root(here));
      } else {
        names.push(here.isDirectory() ? here.name().concat("/") : here.name());
        here = parent;
        entry = entries.get(here);
      }
    }
    while (!names.isEmpty() && entry.kind() == Kind.DIRECTORY) {
      here = FilePaths.sibling(here, names.pop());
      entry = lookUp(here, entry);
    }
    return names.isEmpty() ? entry : remember(url, DiskEntry.absent(url));
  }

  /** Tries ever longer ancestors of a long URL, so that one far beyond the disk ends at once. */
  private boolean hasMissingStart(Url url) {
    for (int length = LONGEST_TO_WALK; length < url.length(); length *= 2) {
      String text = url.toString();
      Url ancestor = Url.parse(text.substring(0, text.lastIndexOf('/', length - 1) + 1));
      if (find(ancestor).kind() != Kind.DIRECTORY) return true;
    }
    return false;
  }

  /** On Windows, "//server/share/" is a root. */
  private static boolean isShare(Url url) {
    if (!url.isDirectory() || url.toString().charAt("file://".length()) == '/') return false;
    return url.path().indexOf('/', 1) == url.path().length() - 1;
  }

  private DiskEntry root(Url url) {
    try {
      Path path = url.toPath(fileSystem);
      long size = Files.readAttributes(path, BasicFileAttributes.class).size();
      return new DiskEntry(Kind.DIRECTORY, url, size, new DiskDirectory(path, size));
    } catch (IllegalArgumentException | NoSuchFileException noSuchRoot) {
      return DiskEntry.absent(url);
    } catch (IOException e) {
      throw DiskErrors.of("look up", url, e);
    }
  }

  private DiskEntry lookUp(Url url, DiskEntry parent) {
    if (parent.kind() != Kind.DIRECTORY) return remember(url, DiskEntry.absent(url));
    if (!url.isDirectory()) return remember(url, examine(url, parent));
    if (url.name().isEmpty()) return remember(url, parent);
    // Algorithms ask for a name both with its final slash and without, and one lstat serves both.
    Url plain = FilePaths.asFile(url);
    DiskEntry named = entries.get(plain);
    if (named == null) named = remember(plain, examine(plain, parent));
    if (named.kind() != Kind.DIRECTORY) return remember(url, DiskEntry.absent(url));
    Url real = named.real().equals(plain) ? url : named.real().asDirectory();
    return remember(url, new DiskEntry(Kind.DIRECTORY, real, named.size(), named.directory()));
  }

  private static DiskEntry examine(Url url, DiskEntry parent) {
    DiskDirectory holder = requireNonNull(parent.directory());
    String encoded = url.name();
    String name = PercentEncoding.decode(encoded);
    try {
      BasicFileAttributes attributes = holder.attributes(name, url);
      if (attributes == null) return DiskEntry.absent(url);
      // To Java, a Windows junction, which pnpm uses for a link, is a directory and "other".
      if (attributes.isSymbolicLink() || (attributes.isDirectory() && attributes.isOther())) {
        return follow(holder.path().resolve(name));
      }
      String canonical = PercentEncoding.FILE_PATH.encode(name);
      boolean isReal = canonical.equals(encoded) && parent.real().equals(url.parent());
      Url real = isReal ? url : FilePaths.sibling(parent.real(), canonical);
      return entry(
          real,
          attributes,
          attributes.isDirectory()
              ? new DiskDirectory(holder.path().resolve(name), attributes.size())
              : holder);
    } catch (IOException e) {
      if (DiskErrors.meansAbsent(e)) return DiskEntry.absent(url);
      throw DiskErrors.of("look up", url, e);
    }
  }

  private static DiskEntry follow(Path link) throws IOException {
    Path target = link.toRealPath();
    BasicFileAttributes attributes = Files.readAttributes(target, BasicFileAttributes.class);
    Path directory = attributes.isDirectory() ? target : requireNonNull(target.getParent());
    return entry(Url.of(target), attributes, new DiskDirectory(directory, attributes.size()));
  }

  private static DiskEntry entry(
      Url real, BasicFileAttributes attributes, DiskDirectory directory) {
    Kind kind =
        attributes.isRegularFile()
            ? Kind.FILE
            : attributes.isDirectory() ? Kind.DIRECTORY : Kind.SPECIAL;
    return new DiskEntry(kind, real, attributes.size(), directory);
  }

  private DiskEntry remember(Url url, DiskEntry entry) {
    entries.put(url, entry);
    return entry;
  }
}
