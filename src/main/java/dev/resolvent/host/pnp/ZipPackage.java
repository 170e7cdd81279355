package dev.resolvent.host.pnp;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.host.cache.ParsedManifests;
import dev.resolvent.host.disk.DiskErrors;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.cache.BoundedCache;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A zip file, seen as a directory of the same name. Threads may share it. */
public final class ZipPackage {
  private static final String ENDING = ".zip/";

  /** A small entry can inflate to any size. */
  private static final int MOST_FILE_BYTES = 256 << 20;

  private final Url file;
  private final Url root;
  private final ZipContents contents;
  private final BoundedCache<ZipPackage, Manifest> manifests;

  /** The names of the entries in order, so that those in one directory stand together. */
  private final String[] names;

  /** Reads the index. {@code manifests} is shared by all the zip files of a host. */
  public ZipPackage(Url file, ZipContents contents, BoundedCache<ZipPackage, Manifest> manifests) {
    this.file = file;
    this.root = file.asDirectory();
    this.contents = contents;
    this.manifests = manifests;
    try {
      names = contents.names().toArray(new String[0]);
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(e);
    }
    Arrays.sort(names);
  }

  /** The index after the next name in a directory's URL that ends in ".zip", or else -1. */
  public static int endOfName(String directory, int from) {
    int at = directory.indexOf(ENDING, from);
    return at < 0 ? -1 : at + ENDING.length() - 1;
  }

  /** Whether a URL may lead into a zip file. */
  public static boolean isNamedIn(Url url) {
    return url.hasRootedPath() && url.directory().toString().contains(ENDING);
  }

  public Url file() {
    return file;
  }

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
    String name = nameOf(url);
    if (name == null) return false;
    if (!url.isDirectory()) return Arrays.binarySearch(names, name) >= 0;
    int first = firstFrom(name);
    return name.isEmpty() || (first < names.length && names[first].startsWith(name));
  }

  public Optional<List<String>> list(Url directory) {
    String prefix = nameOf(directory);
    if (prefix == null || !exists(directory)) return Optional.empty();
    Set<String> listed = new LinkedHashSet<>();
    for (int i = firstFrom(prefix); i < names.length && names[i].startsWith(prefix); i++) {
      int slash = names[i].indexOf('/', prefix.length());
      listed.add(names[i].substring(prefix.length(), slash < 0 ? names[i].length() : slash));
    }
    listed.remove("");
    return Optional.of(List.copyOf(listed));
  }

  private int firstFrom(String name) {
    int index = Arrays.binarySearch(names, name);
    return index >= 0 ? index : -index - 1;
  }

  public @Nullable Manifest manifest(Url url) {
    String name = nameOf(url);
    if (name == null) return null;
    Manifest known = manifests.get(this, name);
    if (known != null) return known;
    byte[] bytes = read(url, JsonFiles.MOST_BYTES);
    if (bytes == null) return null;
    try {
      Manifest manifest = Manifest.parse(bytes);
      // The entry keeps this whole object alive, even once the file has been replaced.
      manifests.put(
          this, name, manifest, ParsedManifests.weightOf(bytes.length) + contents.weight());
      return manifest;
    } catch (JsonException e) {
      throw ResolveException.unreadable(url, e);
    }
  }

  public @Nullable String text(Url url) {
    byte[] bytes = read(url, JsonFiles.MOST_BYTES);
    return bytes == null ? null : JsonFiles.decode(bytes);
  }

  public byte @Nullable [] read(Url url) {
    return read(url, MOST_FILE_BYTES);
  }

  private byte @Nullable [] read(Url url, int most) {
    String name = nameOf(url);
    if (name == null || url.isDirectory() || Arrays.binarySearch(names, name) < 0) return null;
    byte[] bytes;
    try {
      bytes = contents.read(name, most);
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(e);
    }
    if (bytes != null) return bytes;
    throw new ResolveException(
        LIMIT_EXCEEDED,
        "Cannot read " + url + ": it is larger than the limit of " + (most >> 20) + " MiB");
  }

  /** The entry that a URL beneath the root names, or null if no entry can have such a name. */
  private @Nullable String nameOf(Url url) {
    String path = url.withoutQueryAndFragment().toString().substring(root.length());
    if (PercentEncoding.hasEncodedSeparator(path)) return null;
    // As on a disk, an empty name between two slashes counts for nothing.
    if (path.startsWith("/") || path.contains("//")) path = path.replaceAll("(?<![^/])/", "");
    return PercentEncoding.decode(path);
  }

  private ResolveException damaged(Exception cause) {
    IOException failure =
        cause instanceof IOException io ? io : new IOException(cause.getMessage(), cause);
    return DiskErrors.of("read the zip file", file, failure);
  }
}
