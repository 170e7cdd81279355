package dev.resolvent.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.testing.GeneratedCases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares what we take to be erased with the output of tsc and Node.js, on generated files. */
class ErasureLive {
  private static final int FILES = 1000;

  @Test
  void agreesWithTsc(@TempDir Path folder) throws IOException {
    assertAgreement(
        "tsc",
        folder,
        (name, text) -> ImportScanner.erasedImports(name, text.getBytes(UTF_8)).stream());
  }

  @ParameterizedTest
  @ValueSource(strings = {"verbatim", "node"})
  void agreesWhereOnlyMarkedImportsAreErased(String judge, @TempDir Path folder)
      throws IOException {
    assertAgreement(
        judge,
        folder,
        (name, text) ->
            ImportScanner.scan(name, text).imports().stream()
                .filter(found -> found.isTypeOnly() && !found.hasOnlyInlineTypes()));
  }

  private static void assertAgreement(
      String judge, Path folder, BiFunction<String, String, Stream<ScannedImport>> erased)
      throws IOException {
    List<JsonObject> files = GeneratedCases.printedBy("erased.js", FILES, folder, judge);
    List<String> others = new ArrayList<>();
    for (JsonObject file : files) {
      String ours =
          erased
              .apply(file.string("name"), file.string("text"))
              .map(ScannedImport::specifier)
              .collect(Collectors.joining(" "));
      if (!ours.equals(file.string("erased")))
        others.add(file.string("text") + "\nerases " + file.string("erased") + ", not " + ours);
    }
    others.sort(Comparator.comparingInt(String::length));
    assertTrue(
        others.isEmpty(),
        () ->
            others.size()
                + " of "
                + files.size()
                + " differ:\n"
                + others.stream().limit(10).collect(Collectors.joining("\n\n")));
    assertTrue(files.size() > FILES / 2, "The judge refuses too many files");
  }
}
