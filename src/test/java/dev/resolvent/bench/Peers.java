package dev.resolvent.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.Corpus;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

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

  private static final Path ROWS = Targets.SCRATCH.resolve("imports.tsv").toAbsolutePath();
  private static final int PASSES = 5;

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

  /** What a user's own new JVM sees: the very first pass, and passes after a short warm-up. */
  static void inYoungJvm(Workload workload) throws IOException {
    double[][] ratios = new double[3][PASSES];
    for (int pass = 0; pass < PASSES; pass++) {
      double[] peer = time(workload, "time-oxc.cjs", OXC_AS_NODE);
      List<String> jvm = List.of("-Xmx256m", "--enable-native-access=ALL-UNNAMED");
      double[] own =
          numbers(
              Processes.run(
                      new ProcessBuilder(Processes.main(jvm, YoungJvm.class, ROWS.toString())))
                  .out());
      ratios[0][pass] = peer[1] / own[0];
      ratios[1][pass] = peer[1] / own[1];
      ratios[2][pass] = peer[2] / own[2];
    }
    for (double[] each : ratios) Arrays.sort(each);
    System.out.printf(
        "A young JVM beside oxc-resolver: the first pass %.2fx, fresh %.2fx, warm %.1fx%n",
        ratios[0][PASSES / 2], ratios[1][PASSES / 2], ratios[2][PASSES / 2]);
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
    Files.write(ROWS, workload.imports().stream().map(Corpus.Import::row).toList());
    String printed =
        Processes.succeed(
            Installs.project("references"), Installs.node(), script, ROWS.toString(), options);
    return numbers(printed);
  }

  private static double[] numbers(String printed) {
    return Arrays.stream(printed.trim().split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
