package dev.resolvent.bench;

import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.host.DiskHost;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures how the cost of a module graph grows with its size. */
final class GraphGrowth {
  private GraphGrowth() {}

  static void print() {
    Url small = project(2_000);
    Url large = project(20_000);
    double[] times = Measure.medians(() -> graph(small), () -> graph(large));
    double bytes = Measure.retained(() -> graph(large));
    System.out.printf(
        "Ten times the modules: %.1fx the time (%.0f ms), %.1fx the memory (%.1f MiB)%n",
        times[1] / times[0],
        times[1] / 1e6,
        bytes / Measure.retained(() -> graph(small)),
        bytes / (1 << 20));
  }

  private static ModuleGraph graph(Url entry) {
    return ModuleGraph.builder(Node.esm()).build(DiskHost.create(), List.of(entry));
  }

  /** Writes modules with three imports each, a hundred to a folder, and returns the first. */
  private static Url project(int modules) {
    Map<String, String> files = new HashMap<>();
    for (int i = 0; i < modules; i++) {
      files.put(
          pathOf(i),
          IntStream.of(i + 1, 2 * i + 1, 7_919 * i)
              .mapToObj(other -> "import '../" + pathOf(other % modules) + "';\n")
              .collect(Collectors.joining()));
    }
    return Trees.write(Targets.SCRATCH.resolve("graph" + modules), files).resolve(pathOf(0));
  }

  private static String pathOf(int module) {
    return "d" + module / 100 + "/m" + module + ".mjs";
  }
}
