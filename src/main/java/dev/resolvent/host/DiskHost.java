package dev.resolvent.host;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;

import dev.resolvent.host.disk.DiskContents;
import dev.resolvent.host.disk.DiskEntry;
import dev.resolvent.host.disk.DiskErrors;
import dev.resolvent.host.disk.DiskTree;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers for {@code file:} URLs from any {@code java.nio} file system, and remembers its answers
 * until they are invalidated. Threads may share it.
 *
 * <pre>{@code
 * DiskHost disk = DiskHost.create();
 * DiskHost confined = DiskHost.builder().roots(Path.of("app")).build();
 * disk.invalidate(Url.of(Path.of("app/package.json")));
 * }</pre>
 *
 * <p>What it cannot find out is an {@code IO_FAILURE}, and is asked again the next time.
 */
public final class DiskHost implements Host {
  private final FileSystem fileSystem;
  private final @Nullable List<Url> roots;
  private volatile Snapshot snapshot;

  /** Everything remembered between two invalidations. A look-up keeps to the one it began with. */
  private record Snapshot(long generation, DiskTree tree, DiskContents contents) {}

  private DiskHost(FileSystem fileSystem, @Nullable List<Url> roots) {
    this.fileSystem = fileSystem;
    this.roots = roots;
    this.snapshot = new Snapshot(0, new DiskTree(fileSystem), new DiskContents());
  }

  /** A host for the default file system. */
  public static DiskHost create() {
    return builder().build();
  }

  /** A host for a file system, such as a zip file's. Its root is {@code file:///}. */
  public static DiskHost of(FileSystem fileSystem) {
    return builder().fileSystem(fileSystem).build();
  }

  /** Starts from the options of {@link #create()}. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public @Nullable Manifest manifest(Url url) {
    Snapshot current = snapshot;
    DiskEntry file = readable(current, url);
    if (file == null) return null;
    try {
      return current.contents().manifest(file);
    } catch (JsonException e) {
      throw ResolveException.unreadable(url, e);
    } catch (IOException e) {
      throw unreadable(url, e);
    }
  }

  @Override
  public @Nullable String text(Url url) {
    Snapshot current = snapshot;
    DiskEntry file = readable(current, url);
    if (file == null) return null;
    try {
      return current.contents().text(file);
    } catch (JsonException e) {
      throw ResolveException.unreadable(url, e);
    } catch (IOException e) {
      throw unreadable(url, e);
    }
  }

  @Override
  public byte @Nullable [] read(Url url) {
    DiskEntry file = readable(snapshot, url);
    try {
      return file == null ? null : DiskContents.bytes(file);
    } catch (IOException e) {
      throw unreadable(url, e);
    }
  }

  @Override
  public boolean exists(Url url) {
    if (!url.hasRootedPath()) return true;
    return find(snapshot, url).kind()
        == (url.isDirectory() ? DiskEntry.Kind.DIRECTORY : DiskEntry.Kind.FILE);
  }

  @Override
  public boolean isDirectory(Url url, boolean assumed) {
    return find(snapshot, url).kind() == DiskEntry.Kind.DIRECTORY;
  }

  @Override
  public Url realPath(Url url) {
    DiskEntry entry = find(snapshot, url);
    return entry.kind() == DiskEntry.Kind.ABSENT ? url : entry.real();
  }

  @Override
  public long generation() {
    return snapshot.generation();
  }

  /** Forgets everything. Resolvers that use this host forget their results too. */
  public synchronized void invalidate() {
    snapshot =
        new Snapshot(snapshot.generation() + 1, new DiskTree(fileSystem), new DiskContents());
  }

  /**
   * Tells the host that a file, or anything in a directory, has changed. It keeps only the
   * manifests that it has parsed elsewhere, since links can make any other answer depend on the
   * change.
   */
  public synchronized void invalidate(Url changed) {
    DiskTree tree = new DiskTree(fileSystem);
    DiskContents kept;
    try {
      List<Url> spellings =
          List.of(
              FilePaths.canonical(changed),
              snapshot.tree().find(changed).real(),
              tree.find(changed).real());
      kept = snapshot.contents().outside(spellings);
    } catch (ResolveException cannotTellWhereItLeads) {
      kept = new DiskContents();
    }
    snapshot = new Snapshot(snapshot.generation() + 1, new DiskTree(fileSystem), kept);
  }

  private DiskEntry find(Snapshot current, Url url) {
    DiskEntry entry = current.tree().find(url);
    return roots == null || isVisible(entry, roots) ? entry : DiskEntry.absent(url);
  }

  /** The directories above a root are visible, so that a search can pass through them. */
  private static boolean isVisible(DiskEntry entry, List<Url> roots) {
    Url real = entry.kind() == DiskEntry.Kind.DIRECTORY ? entry.real().asDirectory() : entry.real();
    for (Url root : roots) {
      if (real.isWithin(root) || root.isWithin(real)) return true;
    }
    return false;
  }

  private @Nullable DiskEntry readable(Snapshot current, Url url) {
    DiskEntry entry = find(current, url);
    if (entry.kind() == DiskEntry.Kind.SPECIAL) {
      // Opening a named pipe would wait for a writer.
      throw new ResolveException(
          IO_FAILURE,
          "Cannot read " + url + ": it is a pipe, a socket or a device, not a regular file");
    }
    return entry.kind() == DiskEntry.Kind.FILE ? entry : null;
  }

  private ResolveException unreadable(Url url, IOException cause) {
    // What was remembered about the file has just proved wrong.
    if (cause instanceof NoSuchFileException) invalidate(url);
    return DiskErrors.of("read", url, cause);
  }

  /** Chooses the file system and confines the host. */
  public static final class Builder {
    private @Nullable FileSystem fileSystem;
    private @Nullable List<Path> roots;

    private Builder() {}

    /** The file system; unless set, that of the first root, or else the default one. */
    public Builder fileSystem(FileSystem fileSystem) {
      this.fileSystem = fileSystem;
      return this;
    }

    /** Confines the host: a file whose real path lies in none of these directories is absent. */
    public Builder roots(Path... directories) {
      roots = List.of(directories);
      return this;
    }

    /**
     * Makes the host.
     *
     * @throws ResolveException with {@code IO_FAILURE} if a root cannot be found
     */
    public DiskHost build() {
      FileSystem chosen = fileSystem;
      if (chosen == null) {
        chosen =
            roots == null || roots.isEmpty()
                ? FileSystems.getDefault()
                : roots.get(0).getFileSystem();
      }
      if (roots == null) return new DiskHost(chosen, null);
      List<Url> realRoots = new ArrayList<>();
      for (Path root : roots) {
        DiskEntry entry = new DiskTree(chosen).find(Url.of(root).asDirectory());
        if (entry.kind() != DiskEntry.Kind.DIRECTORY) {
          throw new ResolveException(
              IO_FAILURE, "The root " + Url.of(root) + " is not a directory");
        }
        realRoots.add(entry.real());
      }
      return new DiskHost(chosen, List.copyOf(realRoots));
    }
  }
}
