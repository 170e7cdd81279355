package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits, and large input beneath them, in a heap of 256 MiB. */
class LimitsIT {
  private static final List<String> ALGORITHMS = List.of("bare", "node-esm", "node-cjs");

  @TempDir Path directory;

  private static String request(String algorithm, String specifier, Url parent) {
    return JsonValue.of(
            Map.of("algorithm", algorithm, "specifier", specifier, "parent", parent.toString()))
        + "\n";
  }

  private List<String> batch(String heap, Path input) {
    Finished finished =
        Processes.run(
            new ProcessBuilder(Processes.cli(List.of("-Xmx" + heap), "batch"))
                .redirectInput(input.toFile()));
    assertEquals(List.of(0, ""), List.of(finished.exitCode(), finished.err()));
    return finished.out().lines().toList();
  }

  private void assertEveryAlgorithmSays(String specifier, Url parent, String... parts)
      throws IOException {
    Path input =
        Files.writeString(
            directory.resolve("input"),
            ALGORITHMS.stream()
                .map(algorithm -> request(algorithm, specifier, parent))
                .collect(Collectors.joining()));
    List<String> responses = batch("256m", input);
    assertEquals(ALGORITHMS.size(), responses.size());
    for (String response : responses) assertContains(response, parts);
  }

  private Url installed(String manifest) {
    return Trees.write(
        directory, "node_modules/a/package.json", manifest, "node_modules/a/x.js", "");
  }

  private static String exports(int keys) {
    return IntStream.range(0, keys)
        .mapToObj(i -> "\"./key" + i + (i % 2 == 0 ? "" : "/*") + "\":\"./x.js\"")
        .collect(Collectors.joining(",", "{\"exports\":{", "}}"));
  }

  @Test
  void refusesAManifestThatIsTooLarge() throws IOException {
    Url root = installed("{}");
    try (RandomAccessFile file =
        new RandomAccessFile(directory.resolve("node_modules/a/package.json").toFile(), "rw")) {
      file.setLength(3L << 30);
    }
    assertEveryAlgorithmSays("a", root, "LIMIT_EXCEEDED", "32 MiB", "node_modules/a/package.json");
  }

  @Test
  void refusesAManifestThatIsTooDeep() throws IOException {
    assertEveryAlgorithmSays(
        "a",
        installed("{\"exports\":" + "[".repeat(1_000_000)),
        "LIMIT_EXCEEDED",
        "256",
        "node_modules/a/package.json");
  }

  @Test
  void refusesASpecifierThatIsTooLong() throws IOException {
    assertEveryAlgorithmSays(
        "a".repeat(65_537), installed("{}").resolve("m.js"), "LIMIT_EXCEEDED", "65,536", "m.js");
  }

  @Test
  void refusesALineThatIsTooLongAndAnswersTheNext() throws IOException {
    Path input = directory.resolve("input");
    try (Writer out = Files.newBufferedWriter(input)) {
      out.write("{\"specifier\":\"");
      for (int i = 0; i < 256; i++) out.write("x".repeat(1 << 20));
      out.write("\"}\n" + request("node-esm", "fs", Url.of(directory)));
    }
    List<String> responses = batch("256m", input);
    assertContains(responses.get(0), "LIMIT_EXCEEDED", "256 MiB", "line 1");
    assertContains(responses.get(1), "node:fs");
  }

  @Test
  void resolvesThroughTwentyMebibytesOfExports() throws IOException {
    String manifest = exports(900_000);
    assertTrue(manifest.length() > 20 << 20);
    assertEveryAlgorithmSays("a/key99999/x", installed(manifest), "\"url\"", "a/x.js");
  }

  @Test
  void resolvesFromAThousandFoldersDown() throws IOException {
    String deep = "d/".repeat(1_000);
    Trees.write(directory, deep + "m.js", "");
    assertEveryAlgorithmSays(
        "a/key0", installed(exports(100_000)).resolve(deep + "m.js"), "\"url\"", "a/x.js");
  }

  @Test
  void aPathOfThirtyThousandNamesIsNotFound() throws IOException {
    assertEveryAlgorithmSays("./" + "d/".repeat(30_000) + "x", installed("{}"), "MODULE_NOT_FOUND");
  }

  @Test
  void aMillionDistinctLinesRunInASmallHeap() throws IOException {
    Url root = installed("{}");
    Path input = directory.resolve("input");
    try (Writer out = Files.newBufferedWriter(input)) {
      for (int i = 0; i < 1_000_000; i++) {
        out.write(request("node-esm", i % 10 == 0 ? "./none" + i : "a/x.js?" + i, root));
      }
    }
    Path output = directory.resolve("output");
    ProcessBuilder batch =
        new ProcessBuilder(Processes.cli(List.of("-Xmx32m"), "batch"))
            .redirectInput(input.toFile())
            .redirectOutput(output.toFile());
    assertEquals(0, batch.start().onExit().join().exitValue());
    try (BufferedReader lines = Files.newBufferedReader(output)) {
      for (int i = 0; i < 1_000_000; i++) {
        if (i % 10 == 0) assertContains(lines.readLine(), "MODULE_NOT_FOUND", "none" + i);
        else
          assertContains(
              lines.readLine(), "{\"url\":\"" + root + "node_modules/a/x.js?" + i + "\"");
      }
      assertNull(lines.readLine());
    }
  }
}
