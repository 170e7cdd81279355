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

  /** Writes the files of a text block, and returns the URL of the directory. See {@link #files}. */
  public static Url write(Path root, String block) {
    return write(root, files(block));
  }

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

  /** A host with the files of a text block. A path is under file:///app/, unless it is a URL. */
  public static MemoryHost app(String block) {
    MemoryHost.Builder host = MemoryHost.builder();
    files(block)
        .forEach(
            (path, text) -> host.file(path.contains("://") ? path : "file:///app/" + path, text));
    return host.build();
  }

  /**
   * Reads a text block in which a line "--- path" begins each file. The lines up to the next such
   * line are the file's text, without the last line break.
   */
  public static Map<String, String> files(String block) {
    Map<String, String> files = new LinkedHashMap<>();
    String[] parts = ("\n" + block.replaceFirst("\n\\z", "")).split("\n--- ", -1);
    if (!parts[0].isBlank())
      throw new IllegalArgumentException("Text before the first file: " + parts[0]);
    for (int i = 1; i < parts.length; i++) {
      String[] pathAndText = parts[i].split("\n", 2);
      if (files.put(pathAndText[0], pathAndText.length > 1 ? pathAndText[1] : "") != null)
        throw new IllegalArgumentException("Two files are named " + pathAndText[0]);
    }
    return files;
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
