package dev.resolvent.host.disk;

import static java.util.Objects.requireNonNull;

import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One name in the tree, and what the host has found out about it. */
public abstract sealed class DiskNode
    permits DiskDirectory, DiskNode.RegularFile, DiskNode.Link, DiskNode.Special, DiskNode.Absent {
  /** The directory that holds the name; null for a root, and for a name that nothing can have. */
  final @Nullable DiskDirectory holder;

  final String name;
  final int hash;

  /**
   * The links whose destination has this name in it, and so changes when this entry does. The
   * tree's lock guards it.
   */
  List<Link> linksInto = List.of();

  /** Whether a URL has used this name as a directory. It is set under the lock of the holder. */
  boolean wasEntered;

  DiskNode(@Nullable DiskDirectory holder, String name, int hash) {
    this.holder = holder;
    this.name = name;
    this.hash = hash;
  }

  abstract EntryKind kind();

  /**
   * The entry that has to change for a look-up to end otherwise. For "a.js/b", it is the file a.js.
   */
  DiskNode cause() {
    return this;
  }

  /** The real URL, without a final slash. */
  public Url realUrl() {
    return FilePaths.sibling(requireNonNull(holder).url, PercentEncoding.FILE_PATH.encode(name));
  }

  public Path path() {
    return requireNonNull(holder).path().resolve(name);
  }

  /** A regular file. What has been read from it is forgotten together with it. */
  public static final class RegularFile extends DiskNode {
    volatile @Nullable Manifest manifest;
    volatile @Nullable String text;

    RegularFile(DiskDirectory holder, String name, int hash) {
      super(holder, name, hash);
    }

    /** Whether a URL that leads to this file is its real one. It spares spelling that out. */
    public boolean hasRealUrl(Url url) {
      return requireNonNull(holder).url.equals(url.directory())
          && name.equals(url.name())
          && url.isCanonical();
    }

    @Override
    EntryKind kind() {
      return EntryKind.FILE;
    }
  }

  /** A symbolic link, or a junction on Windows. */
  static final class Link extends DiskNode {
    /** What the link says. */
    final Path destination;

    /** Where it ends up, once that has been needed. This is never a link itself. */
    volatile @Nullable DiskNode target;

    Link(DiskDirectory holder, String name, int hash, Path destination) {
      super(holder, name, hash);
      this.destination = destination;
    }

    @Override
    EntryKind kind() {
      return EntryKind.LINK;
    }
  }

  /** A pipe, a socket or a device. */
  public static final class Special extends DiskNode {
    Special(DiskDirectory holder, String name, int hash) {
      super(holder, name, hash);
    }

    @Override
    EntryKind kind() {
      return EntryKind.SPECIAL;
    }
  }

  /** A missing name, or a path that goes on beneath something that is no directory. */
  public static final class Absent extends DiskNode {
    /** For a URL that can name nothing on this file system, whatever changes. */
    static final Absent IMPOSSIBLE = new Absent(null, "", 0);

    /** What stood where the path needed a directory; null if the name itself is missing. */
    private final @Nullable DiskNode obstacle;

    Absent(@Nullable DiskDirectory holder, String name, int hash) {
      super(holder, name, hash);
      this.obstacle = null;
    }

    private Absent(DiskNode obstacle) {
      super(null, "", 0);
      this.obstacle = obstacle;
    }

    @Override
    DiskNode cause() {
      return obstacle != null ? obstacle : this;
    }

    /** What lies beneath something that is no directory. */
    static Absent beneath(DiskNode node) {
      return node instanceof Absent absent ? absent : new Absent(node);
    }

    @Override
    EntryKind kind() {
      return EntryKind.ABSENT;
    }
  }
}
