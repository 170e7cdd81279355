package dev.resolvent.host.disk;

import dev.resolvent.host.cache.BoundedCache;
import dev.resolvent.host.cache.Weighed;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Reads files, and keeps the manifests and texts under their real URLs. */
public final class DiskContents {
  private record Parsed(Manifest manifest, long weight) implements Weighed {}

  private record Decoded(String text, long weight) implements Weighed {}

  private static final int OVERHEAD = 500;

  /** About how much larger a manifest is in memory than on disk, if every field is kept. */
  private static final int GROWTH = 5;

  private final BoundedCache<Url, Parsed> manifests =
      new BoundedCache<>(BoundedCache.shareOfHeap(8));
  private final BoundedCache<Url, Decoded> texts = new BoundedCache<>(BoundedCache.shareOfHeap(64));

  public Manifest manifest(DiskEntry file) throws IOException {
    Parsed parsed = manifests.get(file.real());
    if (parsed == null) {
      String text = readJson(file);
      parsed = new Parsed(Manifest.parse(text), OVERHEAD + (long) GROWTH * text.length());
      manifests.put(file.real(), parsed);
    }
    return parsed.manifest();
  }

  public String text(DiskEntry file) throws IOException {
    Decoded decoded = texts.get(file.real());
    if (decoded == null) {
      String text = readJson(file);
      decoded = new Decoded(text, OVERHEAD + 2L * text.length());
      texts.put(file.real(), decoded);
    }
    return decoded.text();
  }

  private static String readJson(DiskEntry file) throws IOException {
    try (InputStream in = open(file)) {
      byte[] bytes = new byte[(int) Math.min(file.size(), JsonFiles.MOST_BYTES)];
      int length = in.readNBytes(bytes, 0, bytes.length);
      if (length < bytes.length) return JsonFiles.decode(Arrays.copyOf(bytes, length));
      int next = in.read();
      if (next < 0) return JsonFiles.decode(bytes);
      // The file is too large, or has grown since it was looked up.
      byte[] rest = in.readNBytes(JsonFiles.MOST_BYTES - length);
      JsonFiles.checkSize(length + 1L + rest.length);
      return JsonFiles.decode(
          ByteBuffer.allocate(length + 1 + rest.length)
              .put(bytes)
              .put((byte) next)
              .put(rest)
              .array());
    }
  }

  public static byte[] bytes(DiskEntry file) throws IOException {
    try (InputStream in = open(file)) {
      return in.readAllBytes();
    }
  }

  private static InputStream open(DiskEntry file) throws IOException {
    Path path = file.filePath();
    try {
      // Half the cost of a channel, and far fewer classes to load.
      if (path.getFileSystem().equals(FileSystems.getDefault())) {
        return new FileInputStream(path.toFile());
      }
    } catch (FileNotFoundException forAnyCause) {
      // Opening it again gives an exception whose type tells the cause.
    }
    return Files.newInputStream(path);
  }

  /** The manifests that are none of these files and lie in none of these directories. */
  public DiskContents outside(List<Url> changed) {
    List<String> places = changed.stream().map(DiskContents::folded).toList();
    DiskContents kept = new DiskContents();
    manifests.copyInto(kept.manifests, url -> places.stream().noneMatch(folded(url)::startsWith));
    return kept;
  }

  /**
   * One spelling for all that Windows or macOS would take for the same path, with a final slash.
   */
  private static String folded(Url url) {
    String path = Normalizer.normalize(PercentEncoding.decode(url.path()), Normalizer.Form.NFD);
    return (url.isDirectory() ? path : path + "/").toLowerCase(Locale.ROOT);
  }
}
