package dev.resolvent.host.image.format;

import dev.resolvent.host.image.tree.ImageLimits;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
    return layers(store, Descriptor.parse(Platforms.choose(named)), limits);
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
