package dev.resolvent.host.image.format;

import dev.resolvent.host.image.tree.ImageLimits;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds an image in an OCI image layout. */
public final class OciLayout {
  public static final String MARKER = "oci-layout";
  public static final String INDEX = "index.json";
  public static final String REF_NAME = "org.opencontainers.image.ref.name";

  private static final String CONTAINERD_NAME = "io.containerd.image.name";

  private OciLayout() {}

  /** The layers of the image with a name or digest; with null, of the only one or of "latest". */
  public static List<Layer> layers(Store store, @Nullable String name, ImageLimits limits)
      throws IOException {
    List<JsonValue> entries =
        Documents.items(Documents.object(Documents.read(INDEX, store.get(INDEX))).get("manifests"));
    List<JsonValue> named = ImageNames.select(entries, OciLayout::names, OciLayout::digest, name);
    Descriptor complete = firstComplete(store, named);
    // If no image is complete, the preferred one is opened, so that the error names what it lacks.
    return layers(
        store, complete != null ? complete : Descriptor.parse(Platforms.choose(named)), limits);
  }

  private record Listed(JsonValue entry, int depth) {}

  /**
   * The most preferred image whose blobs are all there, or null. A tool that copies one platform
   * may keep the index that lists them all.
   */
  private static @Nullable Descriptor firstComplete(Store store, List<JsonValue> entries)
      throws IOException {
    Deque<Listed> waiting = new ArrayDeque<>();
    pushRanked(entries, 0, waiting);
    Set<Digest> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      Listed next = waiting.pop();
      Descriptor descriptor = Descriptor.parse(next.entry());
      if (!seen.add(descriptor.digest()) || !holds(store, next.entry())) continue;
      JsonObject document = Documents.object(store.document(descriptor));
      if (document.get("manifests") instanceof JsonArray index) {
        if (next.depth() < ImageManifest.DEEPEST_INDEX)
          pushRanked(index.items(), next.depth() + 1, waiting);
      } else if (isComplete(store, document)) {
        return descriptor;
      }
    }
    return null;
  }

  private static void pushRanked(List<JsonValue> entries, int depth, Deque<Listed> waiting) {
    List<JsonValue> ranked = Platforms.ranked(entries);
    for (int i = ranked.size() - 1; i >= 0; i--) waiting.push(new Listed(ranked.get(i), depth));
  }

  private static boolean isComplete(Store store, JsonObject manifest) throws IOException {
    for (JsonValue layer : Documents.items(manifest.get("layers"))) {
      if (!holds(store, layer)) return false;
    }
    return holds(store, Documents.object(manifest.get("config")));
  }

  private static boolean holds(Store store, JsonValue descriptor) throws IOException {
    Digest digest = Digest.tryParse(digest(descriptor));
    return digest != null && store.find(digest.path()) != null;
  }

  private static List<Layer> layers(Store store, Descriptor image, ImageLimits limits)
      throws IOException {
    ImageManifest manifest = ImageManifest.from(store.document(image), store::document, limits);
    store.verified(manifest.config());
    List<Layer> layers = new ArrayList<>();
    for (Descriptor layer : manifest.layers()) {
      layers.add(new Layer(layer.digest().toString(), store.verified(layer), null));
    }
    return layers;
  }

  /** The names that an entry of index.json gives its image. */
  public static List<String> names(JsonValue entry) {
    JsonObject annotations = Documents.object(Documents.object(entry).get("annotations"));
    return Stream.of(REF_NAME, CONTAINERD_NAME)
        .map(key -> Documents.string(annotations.get(key)))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static String digest(JsonValue entry) {
    return Documents.string(Documents.object(entry).get("digest"));
  }
}
