package dev.resolvent.fuzz;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes each fuzzer's first inputs, from the conformance cases, into the directory it is given.
 */
public final class Seeds {
  private Seeds() {}

  public static void main(String[] arguments) throws IOException {
    Path corpus = Path.of(arguments[0]);
    for (String source : ScanFuzzer.SEEDS) add(corpus.resolve("Scan"), source);
    try (Stream<Path> files = Files.list(Path.of("spec/cases"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".jsonl")).toList()) {
        for (String line : Files.readAllLines(file))
          addCase(corpus, (JsonObject) JsonValue.parse(line));
      }
    }
  }

  private static void addCase(Path corpus, JsonObject item) throws IOException {
    Map<String, JsonValue> request = item.toMap();
    request.keySet().removeAll(Set.of("name", "expect"));
    add(corpus.resolve("Batch"), JsonObject.of(request).toString());
    add(corpus.resolve("Url"), item.string("parent") + "\n" + item.string("specifier"));
    JsonObject files = Objects.requireNonNullElse(item.object("files"), JsonObject.EMPTY);
    for (String url : files.toMap().keySet()) {
      if (url.endsWith("package.json")) add(corpus.resolve("Manifest"), files.string(url));
      if (url.contains("tsconfig")) add(corpus.resolve("TsConfig"), files.string(url));
    }
  }

  private static void add(Path directory, String seed) throws IOException {
    Files.writeString(
        Files.createDirectories(directory).resolve(Integer.toHexString(seed.hashCode())), seed);
  }
}
