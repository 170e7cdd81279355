package dev.resolvent.host.image.format;

import dev.resolvent.host.failure.LimitException;
import dev.resolvent.host.image.tree.Blob;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds an image in an archive that {@code docker save} wrote. */
public final class DockerSave {
  public static final String MANIFEST = "manifest.json";

  private static final Pattern NAMED_BY_DIGEST =
      Pattern.compile("(?:blobs/sha256/|sha256:)?([0-9a-f]{64})(?:\\.json)?");

  private DockerSave() {}

  /** The layers of the image with a tag; with null, of the only one or of "latest". */
  public static List<Layer> layers(Store archive, @Nullable String name) throws IOException {
    List<JsonValue> images = Documents.items(Documents.read(MANIFEST, archive.get(MANIFEST)));
    JsonValue image =
        ImageNames.select(images, entry -> strings(entry, "RepoTags"), DockerSave::configPath, name)
            .get(0);
    List<String> paths = strings(image, "Layers");
    ImageManifest.checkLayerCount(paths.size());
    // The archive lists no digests for its layers, so they are checked against the configuration's.
    List<String> digests = strings(config(archive, configPath(image)).get("rootfs"), "diff_ids");
    if (!digests.isEmpty() && digests.size() != paths.size()) {
      throw new IOException(
          "it has "
              + paths.size()
              + " layers, and its configuration "
              + digests.size()
              + " digests");
    }
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      Digest unpacked = digests.isEmpty() ? null : Digest.parse(digests.get(i));
      layers.add(new Layer(Text.quoted(paths.get(i)), archive.get(paths.get(i)), unpacked));
    }
    return layers;
  }

  private static JsonObject config(Store archive, String path) throws IOException {
    Blob blob = archive.get(path);
    Matcher named = NAMED_BY_DIGEST.matcher(path);
    try {
      if (named.matches()) new Digest("sha256", named.group(1)).verify(blob);
    } catch (IOException e) {
      throw LimitException.within("its configuration", e);
    }
    return Documents.object(Documents.read("its configuration", blob));
  }

  private static String configPath(JsonValue image) {
    return Documents.string(Documents.object(image).get("Config"));
  }

  private static List<String> strings(@Nullable JsonValue object, String key) {
    return Documents.items(Documents.object(object).get(key)).stream()
        .map(Documents::string)
        .toList();
  }
}
