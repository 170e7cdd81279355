package dev.resolvent.host.archive;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.host.archive.Entries.Entry;
import dev.resolvent.host.cache.ParsedManifests;
import dev.resolvent.host.disk.DiskErrors;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** A fixed list of entries in archives, which appear as files beneath one {@code file:} URL. */
public final class ArchiveFiles {

  /** A small entry can inflate to any size. */
  private static final int MOST_FILE_BYTES = 256 << 20;

  private final Url root;
  private final NavigableMap<String, Entry> files;
  private final Map<String, String> packagePaths;
  private final ParsedManifests manifests = new ParsedManifests();

  public ArchiveFiles(Url root, Layouts.Arrangement arranged) {
    this.root = root;
    this.files = arranged.files();
    this.packagePaths = arranged.packagePaths();
  }

  /** The directory that the files appear in. It does not exist on disk. */
  public Url root() {
    return root;
  }

  public Map<Url, String> packagePaths() {
    Map<Url, String> paths = new HashMap<>();
    packagePaths.forEach(
        (place, path) ->
            paths.put(FilePaths.resolve(root, place), PercentEncoding.FILE_PATH.encode(path)));
    return Map.copyOf(paths);
  }

  public @Nullable Manifest manifest(Url url) {
    return manifests.get(url, file -> read(file, JsonFiles.MOST_BYTES));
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
    Entry entry = name == null ? null : files.get(name);
    if (entry == null) return null;
    try {
      // Measuring first keeps an entry that is too large out of the heap.
      try (InputStream in = entry.open()) {
        if (isLonger(in, most)) {
          throw new ResolveException(
              LIMIT_EXCEEDED,
              "Cannot read " + url + ": it is larger than the limit of " + (most >> 20) + " MiB");
        }
      }
      try (InputStream in = entry.open()) {
        return in.readNBytes(most);
      }
    } catch (IOException e) {
      throw DiskErrors.of("read", url, e);
    } catch (IllegalStateException e) {
      throw new ResolveException(IO_FAILURE, "Cannot read " + url + ": its jar is closed", e);
    }
  }

  private static boolean isLonger(InputStream in, int most) throws IOException {
    byte[] buffer = new byte[8192];
    long length = 0;
    for (int count = 0; count >= 0 && length <= most; count = in.read(buffer)) length += count;
    return length > most;
  }

  public boolean exists(Url url) {
    if (!url.hasRootedPath()) return true;
    if (url.isDirectory()) return isDirectory(url);
    String name = nameOf(url);
    return name != null && files.containsKey(name);
  }

  public boolean isDirectory(Url url) {
    if (!url.hasRootedPath()) return false;
    Url directory = url.asDirectory();
    if (root.isWithin(directory)) return true;
    String name = nameOf(directory);
    return name != null && Layouts.holds(files, name);
  }

  private @Nullable String nameOf(Url url) {
    if (!url.isWithin(root) || PercentEncoding.hasEncodedSeparator(url.path())) return null;
    return PercentEncoding.decode(url.path().substring(root.path().length()));
  }
}
