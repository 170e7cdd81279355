package dev.resolvent.host;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;

import dev.resolvent.host.disk.ChangeHistory;
import dev.resolvent.host.disk.DiskDirectory;
import dev.resolvent.host.disk.DiskErrors;
import dev.resolvent.host.disk.DiskNode;
import dev.resolvent.host.disk.DiskTree;
import dev.resolvent.host.disk.FileReading;
import dev.resolvent.host.disk.Invalidation;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
 * <p>What it cannot find out is an {@code IO_FAILURE}, and is asked again the next time. A resolver
 * never reports "not found" from memory, because it first has the host {@link #recheck} what is
 * missing.
 */
public final class DiskHost implements Host {
  private static final int LARGEST_ARRAY = 2_047 << 20;

  private final FileSystem fileSystem;
  private final @Nullable List<Url> roots;
  private final ChangeHistory history = new ChangeHistory();
  private volatile DiskTree tree;

  private DiskHost(FileSystem fileSystem, @Nullable List<Url> roots) {
    this.fileSystem = fileSystem;
    this.roots = roots;
    this.tree = new DiskTree(fileSystem);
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
    DiskNode.RegularFile file = readable(url);
    try {
      return file == null ? null : tree.manifestOf(file);
    } catch (JsonException e) {
      throw ResolveException.unreadable(url, e);
    } catch (IOException e) {
      throw failure("read", url, e);
    }
  }

  @Override
  public @Nullable String text(Url url) {
    DiskNode.RegularFile file = readable(url);
    try {
      return file == null ? null : tree.textOf(file);
    } catch (JsonException e) {
      throw ResolveException.unreadable(url, e);
    } catch (IOException e) {
      throw failure("read", url, e);
    }
  }

  /** The bytes are read afresh each time, and so a file that was missing is looked for again. */
  @Override
  public byte @Nullable [] read(Url url) {
    return read(url, LARGEST_ARRAY);
  }

  @Override
  public byte @Nullable [] read(Url url, int mostBytes) {
    int most = Math.min(mostBytes, LARGEST_ARRAY);
    DiskNode.RegularFile file = readableNow(url);
    try {
      return file == null
          ? null
          : FileReading.bytes(file.path(), most, size -> SizeLimit.check(url, size, most));
    } catch (IOException e) {
      throw failure("read", url, e);
    }
  }

  @Override
  public @Nullable InputStream openStream(Url url) {
    DiskNode.RegularFile file = readableNow(url);
    try {
      return file == null ? null : FileReading.open(file.path());
    } catch (IOException e) {
      throw failure("read", url, e);
    }
  }

  private DiskNode.@Nullable RegularFile readableNow(Url url) {
    DiskNode.RegularFile file = readable(url);
    return file == null && recheck(List.of(url)) ? readable(url) : file;
  }

  @Override
  public boolean exists(Url url) {
    return !url.hasRootedPath() || fits(find(url), url);
  }

  private static boolean fits(@Nullable DiskNode node, Url url) {
    return url.isDirectory() ? node instanceof DiskDirectory : node instanceof DiskNode.RegularFile;
  }

  @Override
  public boolean isDirectory(Url url, boolean assumed) {
    return find(url) instanceof DiskDirectory;
  }

  @Override
  public Url realPath(Url url) {
    DiskNode node = find(url);
    if (node instanceof DiskNode.RegularFile file && file.hasRealUrl(url)) return url;
    if (node instanceof DiskDirectory directory && url.isDirectory()) return directory.url();
    return node == null ? url : node.realUrl();
  }

  @Override
  public Optional<List<String>> list(Url directory) {
    if (!(find(directory) instanceof DiskDirectory found)) return Optional.empty();
    boolean isHidden = roots != null && roots.stream().noneMatch(found.url()::isWithin);
    try {
      return isHidden
          ? Optional.empty()
          : Optional.of(List.copyOf(FileReading.names(found.path())));
    } catch (IOException e) {
      throw failure("list", directory, e);
    }
  }

  @Override
  public long generation() {
    return history.generation();
  }

  @Override
  public Optional<List<Url>> changesSince(long generation) {
    return history.since(generation);
  }

  @Override
  public boolean recheck(List<Url> missing) {
    DiskTree current = tree;
    List<DiskNode> outdated = current.outdatedAmong(missing);
    if (!outdated.isEmpty()) forget(invalidation -> outdated.forEach(invalidation::outdated));
    for (Url url : missing) {
      if (fits(find(url), url)) return true;
    }
    // A new directory may have nothing that was asked for yet, and still change what is asked next.
    return !outdated.isEmpty();
  }

  FileSystem fileSystem() {
    return fileSystem;
  }

  /** Forgets everything. Resolvers that use this host forget their results too. */
  public synchronized void invalidate() {
    tree = new DiskTree(fileSystem);
    history.add(Optional.empty());
  }

  /**
   * Tells the host that a file or a directory has been created, edited, moved or deleted. The host
   * forgets it with all that lies beneath it, under every URL that leads there through links.
   * Resolvers forget the results that depended on any of that, and keep the others.
   */
  public void invalidate(Url changed) {
    invalidateAll(List.of(changed));
  }

  /** Like {@link #invalidate(Url)}, for many changes at once. */
  public void invalidateAll(Collection<Url> changed) {
    forget(invalidation -> changed.forEach(invalidation::changed));
  }

  private synchronized void forget(Consumer<Invalidation> changes) {
    Optional<List<Url>> affected = Invalidation.apply(tree, changes);
    if (affected.isEmpty()) invalidate();
    else history.add(affected);
  }

  private synchronized DiskTree replaceFullTree() {
    if (tree.isFull()) invalidate();
    return tree;
  }

  /** Returns null if nothing is there, or if it lies outside the roots. */
  private @Nullable DiskNode find(Url url) {
    DiskTree current = tree;
    DiskNode node = (current.isFull() ? replaceFullTree() : current).find(url);
    return node instanceof DiskNode.Absent || (roots != null && !isVisible(node, roots))
        ? null
        : node;
  }

  /** The directories above a root are visible, so that a search can pass through them. */
  private static boolean isVisible(DiskNode node, List<Url> roots) {
    Url real = node instanceof DiskDirectory directory ? directory.url() : node.realUrl();
    for (Url root : roots) {
      if (real.isWithin(root) || root.isWithin(real)) return true;
    }
    return false;
  }

  private DiskNode.@Nullable RegularFile readable(Url url) {
    DiskNode node = find(url);
    if (node instanceof DiskNode.Special) {
      // Opening a named pipe would wait for a writer.
      throw new ResolveException(
          IO_FAILURE,
          "Cannot read " + url + ": it is a pipe, a socket or a device, not a regular file");
    }
    return node instanceof DiskNode.RegularFile file ? file : null;
  }

  private ResolveException failure(String action, Url url, IOException cause) {
    // What was remembered about the file has just proved wrong.
    if (cause instanceof NoSuchFileException) invalidate(url);
    return DiskErrors.of(action, url, cause);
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
        if (!(new DiskTree(chosen).find(Url.of(root).asDirectory())
            instanceof DiskDirectory real)) {
          throw new ResolveException(
              IO_FAILURE, "The root " + Url.of(root) + " is not a directory");
        }
        realRoots.add(real.url());
      }
      return new DiskHost(chosen, List.copyOf(realRoots));
    }
  }
}
