package dev.resolvent.pack.output;

import static java.util.stream.Collectors.toSet;

import dev.resolvent.host.disk.FileReading;
import dev.resolvent.host.failure.IoFailures;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonNumber;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.JsonOutput;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The list of the files that a pack has written, with their hashes. It is how a later pack knows
 * what it may replace or delete. Every later release has to read it.
 */
public final class PackRecord {
  /** Its name in a jar or a directory that is a pack as a whole. */
  static final String NAME = "resolvent-pack.json";

  private static final int VERSION = 1;

  private PackRecord() {}

  /** The files of the pack that a directory holds; none if it holds no pack. */
  public static Set<Url> filesIn(Path directory) {
    try {
      Set<String> paths = read(directory.resolve(NAME)).keySet();
      if (paths.isEmpty()) return Set.of();
      Url root = Url.of(directory.toRealPath()).asDirectory();
      return paths.stream().map(path -> FilePaths.resolve(root, path)).collect(toSet());
    } catch (IOException e) {
      throw IoFailures.coded("write " + directory, e);
    }
  }

  static Map<String, String> hashesOf(List<WrittenFile> files) {
    Map<String, String> hashes = new HashMap<>();
    for (WrittenFile each : files) hashes.put(each.file().path(), each.sha256());
    return hashes;
  }

  static String text(Map<String, String> hashes) {
    StringWriter text = new StringWriter();
    JsonOutput json = JsonOutput.forPage(text).object().field("packVersion", VERSION);
    json.object("files");
    new TreeMap<>(hashes).forEach(json::field);
    json.end().end();
    return text + "\n";
  }

  /** The hash of each file that a record lists; none if there is no record. */
  static Map<String, String> read(Path record) throws IOException {
    if (!Files.exists(record)) return Map.of();
    JsonValue json;
    try {
      json = JsonValue.parse(FileReading.json(record));
    } catch (JsonException e) {
      throw new IOException(record + " is damaged: " + e.getMessage(), e);
    }
    if (!(json instanceof JsonObject object
        && new JsonNumber(VERSION).equals(object.get("packVersion"))
        && object.get("files") instanceof JsonObject files))
      throw new IOException(record + " is not the record of a pack of version " + VERSION);
    Map<String, String> hashes = new HashMap<>();
    for (int i = 0; i < files.size(); i++) {
      if (files.value(i) instanceof JsonString hash && isInside(files.key(i)))
        hashes.put(files.key(i), hash.value());
    }
    return hashes;
  }

  /** Whether a path stays inside the directory that it starts from, on every system. */
  static boolean isInside(String path) {
    for (String name : path.split("[/\\\\]", -1)) {
      if (name.isEmpty() || name.equals(".") || name.equals("..")) return false;
    }
    return !path.matches("(?s)[a-zA-Z]:.*");
  }
}
