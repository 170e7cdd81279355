package dev.resolvent.host.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.host.ContainerImage;
import dev.resolvent.host.Host;
import dev.resolvent.release.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens the image cache that each release wrote, with no registry to fall back on. */
class ReleasedCacheTest {
  private static final String REPOSITORY = "127.0.0.1:5000/team/lib";

  /** Each image has a module "x" that holds this word, on top of a shared layer. */
  private static final Map<String, String> IMAGES =
      Map.of(
          ":oci", "oci",
          ":docker", "docker",
          ":index", "index",
          "@sha256:5320529c739d7893b94df87b6dac7f411c287b6c986ed9ef9f9fc815d1ea59a8", "pinned");

  @ParameterizedTest
  @MethodSource("dev.resolvent.release.Release#all")
  void everyImageOpensWhole(Release release, @TempDir Path cache) throws IOException {
    copy(release.file("image-cache"), cache);

    IMAGES.forEach(
        (id, word) -> {
          ContainerImage image = ContainerImage.parse(REPOSITORY + id);
          Host host = TestImage.hostFor(image).cacheDirectory(cache).offline(true).build();
          assertEquals(word, TestImage.load("x", image, host));
          assertEquals("base", TestImage.load("base", image, host));
          // The upper layer of one image hides this file.
          assertEquals(
              !word.equals("oci"), host.exists(image.root().resolve("jk/modules/gone.js")));
        });
    assertEquals(IMAGES.size(), MockRegistry.assertSound(cache).size());
  }

  private static void copy(Path from, Path to) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(from.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    TestImage.write(to, files);
  }
}
