package dev.resolvent.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.host.MemoryHost;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A project's files.
 *
 * @param files each file's text under its relative path, with "/" between the names
 */
public record Tree(Map<String, String> files) {
  /** Copies the files, in the order of their paths. */
  public Tree {
    files = Collections.unmodifiableMap(new TreeMap<>(files));
  }

  /** The URL that a relative path has beneath a directory. A final slash stays. */
  public static Url url(Url root, String path) {
    String escaped = path.replace("%", "%25").replace("#", "%23").replace("?", "%3F");
    return root.asDirectory().resolve("./" + escaped);
  }

  /** A host that has the files beneath a directory. */
  public MemoryHost inMemory(Url root) {
    MemoryHost.Builder host = MemoryHost.builder();
    files.forEach((path, text) -> host.file(url(root, path), text.getBytes(UTF_8)));
    return host.build();
  }

  /** Writes the files into a directory of any file system, and returns its real URL. */
  public Url writeTo(Path directory) throws IOException {
    Files.createDirectories(directory);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = directory.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    return Url.of(directory.toRealPath()).asDirectory();
  }

  @Override
  public String toString() {
    return JsonValue.of(files).toString();
  }
}
