package dev.resolvent.host.image.format;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;

/** Chooses among the images of an index. Modules run anywhere, so any platform's will do. */
final class Platforms {
  private Platforms() {}

  static JsonValue choose(List<JsonValue> entries) throws IOException {
    List<JsonValue> images = ranked(entries);
    if (images.isEmpty()) throw new IOException("its index lists no image");
    return images.get(0);
  }

  /** The images for Linux on this processor, then those for Linux on amd64, and then the rest. */
  static List<JsonValue> ranked(List<JsonValue> entries) {
    String own = "linux/" + architecture();
    return entries.stream()
        .filter(entry -> !isAttachment(entry))
        .sorted(
            Comparator.comparing((JsonValue image) -> !platform(image).equals(own))
                .thenComparing(image -> !platform(image).equals("linux/amd64")))
        .toList();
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
