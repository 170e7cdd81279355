package dev.resolvent.testing;

import dev.resolvent.host.MemoryHost;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Makes files for tests. */
public final class Trees {
  private Trees() {}

  /** Writes pairs of a relative path and its text, and returns the URL of the directory. */
  public static Url write(Path root, String... pathsAndTexts) {
    return write(root, pairs(pathsAndTexts));
  }

  public static Url write(Path root, Map<String, String> files) {
    try {
      Files.createDirectories(root);
      for (Map.Entry<String, String> file : files.entrySet()) {
        Path path = root.resolve(file.getKey());
        Files.createDirectories(path.getParent());
        Files.writeString(path, file.getValue());
      }
      return Url.of(root.toRealPath()).asDirectory();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A host with pairs of a path under file:///app/ and its text. */
  public static MemoryHost app(String... pathsAndTexts) {
    MemoryHost.Builder host = MemoryHost.builder();
    pairs(pathsAndTexts).forEach((path, text) -> host.file("file:///app/" + path, text));
    return host.build();
  }

  private static Map<String, String> pairs(String[] pathsAndTexts) {
    Map<String, String> files = new LinkedHashMap<>();
    for (int i = 0; i < pathsAndTexts.length; i += 2)
      files.put(pathsAndTexts[i], pathsAndTexts[i + 1]);
    return files;
  }
}
