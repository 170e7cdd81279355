package dev.resolvent.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.Installs;
import dev.resolvent.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Times Resolvent beside other resolvers, on the same imports. */
final class Peers {
  private static final String OXC_AS_NODE =
      """
      {"require": {"conditionNames": ["node", "require", "module-sync", "node-addons"], "builtinModules": true},
       "import": {"conditionNames": ["node", "import", "module-sync", "node-addons"], "builtinModules": true, "fullySpecified": true}}""";

  /** The options of the workload "bundler". */
  private static final String OXC_AS_BUNDLER =
      """
      {"conditionNames": ["browser", "%s"], "mainFields": ["browser", "module", "main"],
       "aliasFields": [["browser"]], "extensions": [".mjs", ".js", ".ts", ".json"], "alias": {"@": ["/app/src"]}}""";

  private Peers() {}

  static void oxcAsNode(Workload workload) throws IOException {
    oxc("Node.js rules", workload, OXC_AS_NODE);
  }

  static void oxcAsBundler(Workload workload) throws IOException {
    String options =
        "{\"require\": "
            + OXC_AS_BUNDLER.formatted("require")
            + ", \"import\": "
            + OXC_AS_BUNDLER.formatted("import")
            + "}";
    oxc("Bundler rules", workload, options);
  }

  private static void oxc(String rules, Workload workload, String options) throws IOException {
    Workload.Resolvers warm = workload.filled();
    double[] own = Measure.medians(workload::filled, () -> workload.runAll(warm));
    double[] peer = time(workload, "time-oxc.cjs", options);
    int count = workload.imports().size();
    // oxc-resolver reports a module that is set to false as an error.
    assertTrue(
        peer[0] > 0.99 * count, "oxc-resolver has resolved only " + peer[0] + " of " + count);
    System.out.printf(
        "%s, %d imports: fresh %.0f ns, oxc-resolver %.0f ns, %.2fx; warm %.0f ns, oxc-resolver %.0f ns, %.1fx%n",
        rules,
        count,
        own[0] / count,
        peer[1],
        peer[1] * count / own[0],
        own[1] / count,
        peer[2],
        peer[2] * count / own[1]);
  }

  static void typeScript(Workload workload) throws IOException {
    int count = workload.imports().size();
    double own = Measure.medians(workload::filled)[0] / count;
    double[] peer = time(workload, "time-typescript.cjs", "");
    assertEquals(count, peer[0]);
    System.out.printf(
        "TypeScript, %d imports from empty caches: %.0f ns, tsc %.0f ns, %.1fx%n",
        count, own, peer[1], peer[1] / own);
  }

  /** Runs a script of the npm project "references", and returns the numbers that it prints. */
  private static double[] time(Workload workload, String script, String options)
      throws IOException {
    Path rows = Targets.SCRATCH.resolve("imports.tsv").toAbsolutePath();
    Files.write(rows, workload.imports().stream().map(Peers::row).toList());
    String printed =
        Processes.succeed(
            Installs.project("references"), Installs.node(), script, rows.toString(), options);
    return Arrays.stream(printed.trim().split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static String row(Corpus.Import item) {
    return String.join(
        "\t",
        item.isRequire() ? "require" : "import",
        item.specifier(),
        item.parent().toPath().toString());
  }
}
