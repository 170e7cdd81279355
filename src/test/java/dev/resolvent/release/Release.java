package dev.resolvent.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the project keeps of a release, so that the tests can hold later versions to it.
 *
 * @param directory its folder in src/test/releases
 */
public record Release(Path directory) {
  /** The releases whose jars are kept. */
  public static List<Release> all() throws IOException {
    return thatHave("resolvent.jar");
  }

  /** The releases that could write packs. */
  public static List<Release> withPacks() throws IOException {
    return thatHave("packs");
  }

  private static List<Release> thatHave(String name) throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/releases"))) {
      return folders
          .filter(folder -> Files.exists(folder.resolve(name)))
          .sorted()
          .map(Release::new)
          .toList();
    }
  }

  public Path file(String name) {
    return directory.resolve(name);
  }

  @Override
  public String toString() {
    return directory.getFileName().toString();
  }
}
