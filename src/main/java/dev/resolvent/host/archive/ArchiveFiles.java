package dev.resolvent.host.archive;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;

import dev.resolvent.host.cache.HeapShares;
import dev.resolvent.host.cache.ParsedManifests;
import dev.resolvent.host.cache.SortedPaths;
import dev.resolvent.host.disk.DiskErrors;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.cache.BoundedCache;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The entries of an archive, which appear as files beneath one URL. Threads may share it. */
public final class ArchiveFiles {
  private final Url root;
  private final ArchiveContents contents;
  private final BoundedCache<ArchiveFiles, Manifest> manifests;

  /** The names of the entries in order, so that those in one directory stand together. */
  private final String[] names;

  /** Reads the index. {@code manifests} is shared by all the archives of a host. */
  public ArchiveFiles(
      Url root, ArchiveContents contents, BoundedCache<ArchiveFiles, Manifest> manifests) {
    this.root = root;
    this.contents = contents;
    this.manifests = manifests;
    try {
      names = contents.names().toArray(new String[0]);
    } catch (IOException | IllegalArgumentException e) {
      throw damaged("read the zip file", FilePaths.asFile(root), e);
    }
    Arrays.sort(names);
  }

  public static BoundedCache<ArchiveFiles, Manifest> newManifestCache() {
    return new BoundedCache<>(HeapShares.onePartIn(16));
  }

  /** The directory that the files appear in. */
  public Url root() {
    return root;
  }

  /** About how many bytes it keeps alive. */
  public long weight() {
    long bytes = contents.weight();
    for (String name : names) bytes += 48 + name.length();
    return bytes;
  }

  public boolean exists(Url url) {
    if (!url.hasRootedPath()) return true;
    return url.isDirectory() ? isDirectory(url) : fileAt(url) != null;
  }

  /** The root and the directories above it exist even in an empty archive. */
  public boolean isDirectory(Url url) {
    if (!url.hasRootedPath()) return false;
    Url directory = url.asDirectory();
    String name = nameOf(directory);
    if (name == null) return root.isWithin(directory);
    String first = firstFrom(name);
    return name.isEmpty() || (first != null && first.startsWith(name));
  }

  public Optional<List<String>> list(Url url) {
    if (!isDirectory(url)) return Optional.empty();
    Url directory = url.withoutQueryAndFragment().asDirectory();
    String name = nameOf(directory);
    if (name != null) return Optional.of(SortedPaths.namesIn(name, this::firstFrom));
    String wayToRoot = root.path().substring(directory.path().length());
    return Optional.of(
        List.of(PercentEncoding.decode(wayToRoot.substring(0, wayToRoot.indexOf('/')))));
  }

  private @Nullable String firstFrom(String name) {
    int found = Arrays.binarySearch(names, name);
    int index = found >= 0 ? found : -found - 1;
    return index < names.length ? names[index] : null;
  }

  public @Nullable Manifest manifest(Url url) {
    String name = fileAt(url);
    if (name == null) return null;
    Manifest known = manifests.get(this, name);
    if (known != null) return known;
    byte[] bytes = read(url, name, JsonFiles.MOST_BYTES);
    try {
      Manifest manifest = Manifest.parse(bytes);
      // The cache's key is this object, so the manifest keeps the archive in memory even after the
      // file has been replaced. Its weight has to include that.
      manifests.put(
          this, name, manifest, ParsedManifests.weightOf(bytes.length) + contents.weight());
      return manifest;
    } catch (JsonException e) {
      throw ResolveException.unreadable(url, e);
    }
  }

  public byte @Nullable [] read(Url url, int mostBytes) {
    String name = fileAt(url);
    return name == null ? null : read(url, name, Math.min(mostBytes, SizeLimit.FILE));
  }

  public @Nullable InputStream openStream(Url url) {
    String name = fileAt(url);
    try {
      return name == null ? null : contents.open(name);
    } catch (IOException | IllegalArgumentException e) {
      throw damaged("read", url, e);
    }
  }

  private byte[] read(Url url, String name, int mostBytes) {
    byte[] bytes;
    try {
      bytes = contents.read(name, mostBytes);
    } catch (IOException | IllegalArgumentException e) {
      throw damaged("read", url, e);
    } catch (IllegalStateException e) {
      throw new ResolveException(IO_FAILURE, "Cannot read " + url + ": its jar is closed", e);
    }
    if (bytes == null) throw SizeLimit.exceeded(url, mostBytes);
    return bytes;
  }

  /** The name of the entry at a URL, or null if no file is there. */
  private @Nullable String fileAt(Url url) {
    String name = url.isDirectory() ? null : nameOf(url);
    return name != null && Arrays.binarySearch(names, name) >= 0 ? name : null;
  }

  /** The entry that a URL names, or null if no entry can have such a name. */
  private @Nullable String nameOf(Url url) {
    if (!url.isWithin(root)) return null;
    String path = url.withoutQueryAndFragment().toString().substring(root.length());
    if (PercentEncoding.hasEncodedSeparator(path)) return null;
    // As on a disk, an empty name between two slashes counts for nothing.
    if (path.startsWith("/") || path.contains("//")) path = path.replaceAll("(?<![^/])/", "");
    return PercentEncoding.decode(path);
  }

  /** The JDK reports an entry's malformed name with an {@link IllegalArgumentException}. */
  private static ResolveException damaged(String action, Url url, Exception cause) {
    IOException failure =
        cause instanceof IOException io ? io : new IOException(cause.getMessage(), cause);
    return DiskErrors.of(action, url, failure);
  }
}
