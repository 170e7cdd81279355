package dev.resolvent.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bare.BareType;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.testing.ChosenSeed;
import dev.resolvent.testing.Oracle;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.statistics.Statistics;

/**
 * Checks generated applications against bare-module-traverse. The reference stops at its first
 * error, so each import that it fails on is compared and taken out, until it gives a whole graph.
 */
@AddLifecycleHook(value = ChosenSeed.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
class BareGraphLive {
  private static Oracle oracle;

  @BeforeContainer
  static void start() throws IOException {
    oracle = new Oracle();
  }

  @AfterContainer
  static void stop() {
    if (oracle != null) oracle.close();
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(seed = "1", tries = 1_000)
  void findsWhatTheReferenceFinds(@ForAll("seeds") long seed) {
    BareTree tree = new BareTree(seed);
    JsonObject expected = oracle.ask(tree.request());
    while (expected.get("line") != null) {
      String importer = expected.string("importer");
      int line = Integer.parseInt(expected.get("line").toString());
      assertEquals(
          expected.string("error"),
          failureAt(tree.graph(), importer, line),
          expected + " in " + tree.files.get(importer));
      Statistics.label("imports that fail").collect(expected.string("error"));
      tree.removeLine(importer, line);
      expected = oracle.ask(tree.request());
    }
    Statistics.label("trees").collect(compare(expected, tree.graph()));
    Statistics.label("trees")
        .coverage(kinds -> kinds.check("same graph").percentage(share -> share > 85));
    Statistics.label("files")
        .coverage(
            kinds -> {
              for (BareType type : BareType.values()) kinds.check(type).count(count -> count >= 20);
            });
  }

  private static String failureAt(BareGraph graph, String importer, int line) {
    return graph.modules().brokenImports().stream()
        .filter(edge -> edge.importer().toString().equals(importer) && edge.source().line() == line)
        .map(edge -> edge.error().orElseThrow().code().name())
        .findFirst()
        .orElse("no failure");
  }

  /** Returns what kind of agreement there is. */
  private static String compare(JsonObject expected, BareGraph graph) {
    if (expected.get("error") != null) {
      List<String> codes = graph.errors().stream().map(error -> error.code().name()).toList();
      assertTrue(codes.contains(expected.string("error")), expected + " is not among " + codes);
      return "same fault of a file";
    }
    if (expected.get("overlooksAssets") == JsonLiteral.TRUE) {
      assertTrue(texts(graph.assets()).containsAll(texts(expected, "assets")));
      return "departs: the reference overlooks assets";
    }
    assertEquals(List.of(), graph.errors());
    List<String> files = new ArrayList<>();
    for (BareFile file : graph.files()) {
      files.add(file.url() + " " + file.type() + " " + file.resolutions());
      Statistics.label("files").collect(file.type());
    }
    assertSameLines(texts(expected, "files"), files.stream().sorted().toList());
    assertEquals(texts(expected, "addons"), texts(graph.addons()));
    assertEquals(texts(expected, "assets"), texts(graph.assets()));
    return "same graph";
  }

  private static void assertSameLines(List<String> expected, List<String> actual) {
    assertEquals(
        expected.stream().filter(line -> !actual.contains(line)).toList(),
        actual.stream().filter(line -> !expected.contains(line)).toList());
    assertEquals(expected, actual);
  }

  private static List<String> texts(List<Url> urls) {
    return urls.stream().map(Url::toString).toList();
  }

  private static List<String> texts(JsonObject answer, String field) {
    return ((JsonArray) answer.get(field))
        .items().stream().map(item -> ((JsonString) item).value()).toList();
  }
}
