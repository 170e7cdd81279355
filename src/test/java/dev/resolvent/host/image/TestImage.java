package dev.resolvent.host.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.ContainerImage;
import dev.resolvent.host.Host;
import dev.resolvent.host.ImageHost;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.jk.Jk;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An image made of layers, in each of the forms that it can travel in. */
final class TestImage {
  static final String OCI_MANIFEST = "application/vnd.oci.image.manifest.v1+json";
  static final String OCI_LAYER = "application/vnd.oci.image.layer.v1.tar+gzip";
  static final Url SCRIPT = Url.parse("file:///app/main.js");

  final List<byte[]> layers;
  final byte[] config = json(Map.of("os", "linux"));
  final byte[] manifest;

  TestImage(byte[]... layers) {
    this(OCI_MANIFEST, OCI_LAYER, layers);
  }

  TestImage(String manifestType, String layerType, byte[]... layers) {
    this.layers = List.of(layers);
    manifest =
        json(
            Map.of(
                "schemaVersion",
                2,
                "mediaType",
                manifestType,
                "config",
                descriptor("application/vnd.oci.image.config.v1+json", config),
                "layers",
                this.layers.stream().map(layer -> descriptor(layerType, layer)).toList()));
  }

  static byte[] json(Object tree) {
    return JsonValue.of(tree).toString().getBytes(UTF_8);
  }

  static String digest(byte[] bytes) {
    try {
      return "sha256:"
          + HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  static String blobPath(byte[] bytes) {
    return "blobs/" + digest(bytes).replace(':', '/');
  }

  static Map<String, Object> descriptor(String type, byte[] bytes) {
    return new HashMap<>(Map.of("mediaType", type, "digest", digest(bytes), "size", bytes.length));
  }

  List<byte[]> blobs() {
    return Stream.concat(Stream.of(config, manifest), layers.stream()).toList();
  }

  /** The files of a layout with these images under these names. */
  static Map<String, byte[]> layout(Map<String, TestImage> images) {
    Map<String, byte[]> files = new TreeMap<>();
    List<Map<String, Object>> entries = new ArrayList<>();
    images.forEach(
        (name, image) -> {
          for (byte[] blob : image.blobs()) files.put(blobPath(blob), blob);
          Map<String, Object> entry = descriptor(OCI_MANIFEST, image.manifest);
          entry.put("annotations", Map.of("org.opencontainers.image.ref.name", name));
          entries.add(entry);
        });
    files.put("oci-layout", json(Map.of("imageLayoutVersion", "1.0.0")));
    files.put("index.json", json(Map.of("schemaVersion", 2, "manifests", entries)));
    return files;
  }

  Path writeLayout(Path directory) throws IOException {
    return write(directory, layout(Map.of("v1", this)));
  }

  static Path write(Path directory, Map<String, byte[]> files) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.createDirectories(directory.resolve(file.getKey()).getParent());
      Files.write(directory.resolve(file.getKey()), file.getValue());
    }
    return directory;
  }

  /** A host with one image, and nothing outside it. */
  static ImageHost.Builder hostFor(ContainerImage image) {
    return ImageHost.builder().images(image).outside(MemoryHost.of(Map.of()));
  }

  /** The text of the module that a script gets from an image. */
  static String load(String specifier, ContainerImage image, Host host) {
    Url found =
        Resolver.of(Jk.builder().libs(image.root()).build(), host).resolve(specifier, SCRIPT).url();
    return new String(host.read(found), UTF_8);
  }

  static String load(String specifier, ContainerImage image) {
    return load(specifier, image, hostFor(image).build());
  }

  static ResolveException assertFails(
      ErrorCode code, String words, org.junit.jupiter.api.function.Executable action) {
    ResolveException error = assertThrows(ResolveException.class, action);
    assertEquals(code, error.code(), error.getMessage());
    assertTrue(error.getMessage().contains(words), error.getMessage());
    return error;
  }
}
