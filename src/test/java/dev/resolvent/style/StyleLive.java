package dev.resolvent.style;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.driver.Trace;
import dev.resolvent.host.DiskHost;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.testing.GeneratedCases;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares the readers and the rules of style sheets with sass, less and Vite, on generated trees.
 */
class StyleLive {
  /** What a judge and we have made of one import: a path in the project, or "" for an error. */
  private record Outcome(
      String theirs, String theirError, String ours, boolean hasWarning, String context) {}

  @Test
  void agreesWithSass(@TempDir Path folder) throws IOException {
    assertAgreement(outcomes("sass", folder), StyleLive::isAsInSass);
  }

  /** The departures are those that spec/project-rules.md lists. */
  private static boolean isAsInSass(Outcome outcome) {
    boolean isInPackage = outcome.ours().startsWith("node_modules/");
    if (isInPackage && outcome.theirs().isEmpty())
      return !outcome.theirError().startsWith("Can't find");
    if (outcome.theirError().startsWith("It's not clear")) return outcome.hasWarning();
    return !outcome.hasWarning() && outcome.ours().equals(outcome.theirs());
  }

  @Test
  void agreesWithLess(@TempDir Path folder) throws IOException {
    assertAgreement(outcomes("less", folder), each -> each.ours().equals(each.theirs()));
  }

  /** We also follow webpack's loaders and Angular's builder, so we may find more than Vite. */
  @Test
  void findsWhatViteFinds(@TempDir Path folder) throws IOException {
    assertAgreement(
        outcomes("vite", folder),
        each -> each.theirs().isEmpty() || each.ours().equals(each.theirs()));
  }

  private static void assertAgreement(List<Outcome> outcomes, Predicate<Outcome> agrees) {
    List<Outcome> others = outcomes.stream().filter(agrees.negate()).toList();
    assertTrue(
        others.isEmpty(),
        () ->
            others.size()
                + " of "
                + outcomes.size()
                + " differ:\n"
                + others.stream()
                    .limit(25)
                    .map(Outcome::toString)
                    .collect(Collectors.joining("\n")));
    long found = outcomes.stream().filter(each -> !each.theirs().isEmpty()).count();
    assertTrue(found > outcomes.size() / 10, "Too few imports resolve for agreement to mean much");
  }

  private static List<Outcome> outcomes(String judge, Path folder) throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    for (JsonObject item : GeneratedCases.printedBy("styles.js", 40, folder, judge))
      outcomes.add(compare(item));
    return outcomes;
  }

  private static Outcome compare(JsonObject item) throws IOException {
    Url root = Url.of(Path.of(item.string("root"))).asDirectory();
    Path file = Path.of(item.string("root"), item.string("file"));
    List<Url> loadPaths = new ArrayList<>();
    for (JsonValue path : ((JsonArray) item.get("loadPaths")).items())
      loadPaths.add(Url.of(Path.of(((JsonString) path).value())));
    StyleRules rules =
        new StyleRules(
            () ->
                Bundler.browserBuilder()
                    .alias(Map.of("@", file.getParent().getParent().getParent().toString())),
            loadPaths);
    String source = Files.readString(file);
    ScannedReference reference = ImportScanner.scan(file.toString(), source).references().get(0);
    Algorithm algorithm = rules.forKind(reference.kind()).orElseThrow();
    Trace trace = Trace.of(algorithm.start(reference.specifier(), Url.of(file)), DiskHost.create());
    String ours =
        trace
            .resolution()
            .map(found -> found.url().path().substring(root.path().length()))
            .orElse("");
    return new Outcome(
        Objects.requireNonNullElse(item.string("loaded"), ""),
        Objects.requireNonNullElse(item.string("error"), ""),
        ours,
        !trace.warnings().isEmpty(),
        source.strip()
            + " in "
            + file
            + ": "
            + trace.error().map(Throwable::getMessage).orElse(item.string("error")));
  }
}
