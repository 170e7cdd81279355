package dev.resolvent.host.image.registry;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.resolvent.host.cache.Drafts;
import dev.resolvent.host.disk.FileReading;
import dev.resolvent.host.image.format.Descriptor;
import dev.resolvent.host.image.format.Digest;
import dev.resolvent.host.image.format.Documents;
import dev.resolvent.host.image.format.ImageManifest;
import dev.resolvent.host.image.format.OciLayout;
import dev.resolvent.host.image.format.Store;
import dev.resolvent.host.image.tree.Blob;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonNumber;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The pulled images, as an OCI image layout. Every later release has to read it.
 *
 * <p>A reader needs no lock, since each file starts among the {@link Drafts}. Writers of index.json
 * take turns through {@code index.lock}.
 */
final class Cache {
  private static final String VERSION = "1.0.0";

  /**
   * A file lock belongs to the whole process, so threads take this lock before they take the file
   * lock.
   */
  private static final Object PROCESS_TURN = new Object();

  private final Path directory;
  private final Store store;
  private final Drafts drafts;

  Cache(Path directory) throws IOException {
    this.directory = directory;
    this.drafts = new Drafts(directory);
    this.store = Store.ofLayout(directory);
    String version = lenientlyRead(OciLayout.MARKER).string("imageLayoutVersion");
    if (version != null && !version.equals(VERSION)) {
      throw new IOException(
          "the cache " + directory + " has the unknown layout version " + Text.quoted(version));
    }
  }

  /** A blob, or null if it is missing or no longer has its digest. */
  @Nullable Blob find(Digest digest) throws IOException {
    Blob blob = store.find(digest.path());
    return blob != null && digest.isOf(blob) ? blob : null;
  }

  /** {@code contents} writes the blob and verifies it. */
  Blob add(Digest digest, Drafts.Writing contents) throws IOException {
    drafts.publish(digest.path(), contents);
    return store.get(digest.path());
  }

  void add(Digest digest, byte[] bytes) throws IOException {
    if (find(digest) == null) add(digest, file -> Files.write(file, bytes));
  }

  /** The digest of the manifest that was last recorded under a name, or null. */
  @Nullable Digest named(String name) throws IOException {
    for (JsonValue entry : entries()) {
      if (OciLayout.names(entry).contains(name)) {
        return Digest.tryParse(Documents.string(Documents.object(entry).get("digest")));
      }
    }
    return null;
  }

  /** Lists an image whose blobs are all here, in place of any other with its name. */
  void record(String name, ImageManifest manifest) throws IOException {
    byte[] bytes = manifest.toOci();
    Descriptor descriptor = Descriptor.of(ImageManifest.OCI_MANIFEST, bytes);
    add(descriptor.digest(), bytes);
    if (descriptor.digest().equals(named(name))) return;
    Map<String, JsonValue> entry = descriptor.members();
    entry.put("annotations", JsonValue.of(Map.of(OciLayout.REF_NAME, name)));
    synchronized (PROCESS_TURN) {
      try (FileChannel lock = FileChannel.open(directory.resolve("index.lock"), CREATE, WRITE)) {
        lock.lock();
        List<JsonValue> entries = new ArrayList<>(entries());
        entries.removeIf(other -> OciLayout.names(other).contains(name));
        entries.add(JsonObject.of(entry));
        writeIndex(entries);
      }
    }
    drafts.sweep();
  }

  private void writeIndex(List<JsonValue> entries) throws IOException {
    Map<String, JsonValue> index = new LinkedHashMap<>(lenientlyRead(OciLayout.INDEX).toMap());
    index.put("schemaVersion", new JsonNumber(2));
    index.put("mediaType", new JsonString(ImageManifest.OCI_INDEX));
    index.put("manifests", new JsonArray(entries));
    drafts.publish(
        OciLayout.MARKER,
        file ->
            Files.writeString(
                file, JsonValue.of(Map.of("imageLayoutVersion", VERSION)).toString()));
    drafts.publish(
        OciLayout.INDEX, file -> Files.writeString(file, JsonObject.of(index).toString()));
  }

  private List<JsonValue> entries() throws IOException {
    return Documents.items(lenientlyRead(OciLayout.INDEX).get("manifests"));
  }

  /**
   * Reads one of the cache's JSON files. A damaged file counts as empty, because a pull can write
   * it again.
   */
  private JsonObject lenientlyRead(String name) throws IOException {
    // The size is that of the file once it is open, because another process may replace it at any
    // time.
    try {
      return store.find(name) == null
          ? JsonObject.EMPTY
          : Documents.object(JsonValue.parse(FileReading.json(directory.resolve(name))));
    } catch (JsonException damaged) {
      return JsonObject.EMPTY;
    }
  }
}
