package dev.resolvent.host.image.format;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.io.IOException;
import java.util.List;

/** Chooses among the images of an index. Modules run anywhere, so any platform's will do. */
final class Platforms {
  private Platforms() {}

  /** Linux on this processor, or else on amd64, or else the first image. */
  static JsonValue choose(List<JsonValue> entries) throws IOException {
    List<JsonValue> images = entries.stream().filter(entry -> !isAttachment(entry)).toList();
    if (images.isEmpty()) throw new IOException("its index lists no image");
    for (String wanted : List.of("linux/" + architecture(), "linux/amd64")) {
      for (JsonValue image : images) {
        if (platform(image).equals(wanted)) return image;
      }
    }
    return images.get(0);
  }

  /** Build tools list attestations and signatures beside the images that they are about. */
  private static boolean isAttachment(JsonValue entry) {
    String artifact = Documents.string(Documents.object(entry).get("artifactType"));
    return platform(entry).equals("unknown/unknown")
        || (!artifact.isEmpty()
            && !artifact.endsWith("image.config.v1+json")
            && !artifact.endsWith("container.image.v1+json"));
  }

  private static String platform(JsonValue entry) {
    JsonObject platform = Documents.object(Documents.object(entry).get("platform"));
    return Documents.string(platform.get("os"))
        + "/"
        + Documents.string(platform.get("architecture"));
  }

  private static String architecture() {
    String name = System.getProperty("os.arch", "");
    return switch (name) {
      case "x86_64" -> "amd64";
      case "aarch64" -> "arm64";
      case "x86", "i386" -> "386";
      default -> name;
    };
  }
}
