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
  public static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/releases"))) {
      return folders.sorted().map(Release::new).toList();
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
