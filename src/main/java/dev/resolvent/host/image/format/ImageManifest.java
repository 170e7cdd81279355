package dev.resolvent.host.image.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.host.failure.LimitException;
import dev.resolvent.host.image.tree.ImageLimits;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonNumber;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The blobs of one platform's image.
 *
 * @param config its configuration
 * @param layers its layers, lowest first
 */
public record ImageManifest(Descriptor config, List<Descriptor> layers) {
  public static final String OCI_MANIFEST = "application/vnd.oci.image.manifest.v1+json";
  public static final String OCI_INDEX = "application/vnd.oci.image.index.v1+json";

  private static final String OCI_CONFIG = "application/vnd.oci.image.config.v1+json";
  private static final String OCI_LAYER = "application/vnd.oci.image.layer.v1.tar";
  static final int DEEPEST_INDEX = 8;

  /** Gets the manifest or index that a descriptor refers to, verified. */
  public interface Source {
    JsonValue document(Descriptor descriptor) throws IOException;
  }

  /** Reads a manifest, in Docker's form or OCI's, or goes down from an index to one. */
  public static ImageManifest from(JsonValue top, Source source, ImageLimits limits)
      throws IOException {
    JsonObject document = Documents.object(top);
    for (int depth = 1; document.get("manifests") instanceof JsonArray index; depth++) {
      if (depth > DEEPEST_INDEX) {
        throw new LimitException("its indexes nest deeper than", DEEPEST_INDEX, "levels");
      }
      document =
          Documents.object(source.document(Descriptor.parse(Platforms.choose(index.items()))));
    }
    if (document.get("fsLayers") != null) {
      throw new IOException(
          "its manifest has Docker's schema 1, which is unsupported; push it again with a current tool");
    }
    if (document.object("config") == null) {
      throw new IOException("its manifest is neither an image's nor an index");
    }
    List<Descriptor> layers = new ArrayList<>();
    for (JsonValue layer : Documents.items(document.get("layers"))) {
      layers.add(checked(Descriptor.parse(layer), limits));
    }
    checkLayerCount(layers.size());
    Descriptor config = Descriptor.parse(document.get("config"));
    Documents.checkSize("its configuration", config.size());
    return new ImageManifest(config, List.copyOf(layers));
  }

  static void checkLayerCount(int count) throws LimitException {
    if (count > ImageLimits.LAYERS) {
      throw new LimitException("it has more than", ImageLimits.LAYERS, "layers");
    }
  }

  /**
   * Checks a layer's descriptor, so that an unusable layer is refused before anything is
   * downloaded.
   */
  private static Descriptor checked(Descriptor layer, ImageLimits limits) throws IOException {
    String type = layer.mediaType();
    if (!type.isEmpty() && !type.endsWith(".tar") && !type.endsWith("gzip")) {
      throw new IOException(
          "layer "
              + layer.digest()
              + " has the unsupported type or compression "
              + Text.quoted(type)
              + "; use tar, with gzip or none");
    }
    if (layer.size() > limits.layerBytes()) {
      throw new LimitException(
          "layer " + layer.digest() + " is larger than", limits.layerBytes(), "bytes");
    }
    return layer;
  }

  /** This manifest with OCI's media types, the only ones that every reader of a layout knows. */
  public byte[] toOci() {
    List<JsonValue> listed = new ArrayList<>();
    for (Descriptor layer : layers) {
      listed.add(
          retyped(layer, layer.mediaType().endsWith("gzip") ? OCI_LAYER + "+gzip" : OCI_LAYER));
    }
    Map<String, JsonValue> members = new LinkedHashMap<>();
    members.put("schemaVersion", new JsonNumber(2));
    members.put("mediaType", new JsonString(OCI_MANIFEST));
    members.put("config", retyped(config, OCI_CONFIG));
    members.put("layers", new JsonArray(listed));
    return JsonObject.of(members).toString().getBytes(UTF_8);
  }

  private static JsonValue retyped(Descriptor blob, String mediaType) {
    return JsonObject.of(new Descriptor(mediaType, blob.digest(), blob.size()).members());
  }
}
