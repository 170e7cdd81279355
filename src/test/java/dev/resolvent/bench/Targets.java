package dev.resolvent.bench;

import dev.resolvent.host.DiskHost;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Corpus;
import dev.resolvent.testing.Corpus.Import;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints the figures of spec/performance.md that are ratios, or only those that are named. */
public final class Targets {
  static final Path SCRATCH = Path.of("target/bench");

  private Targets() {}

  public static void main(String[] arguments) throws Exception {
    Corpus corpus = Corpus.load();
    Files.createDirectories(SCRATCH);
    for (String name :
        arguments.length > 0
            ? List.of(arguments)
            : List.of(
                "oxc",
                "bundler",
                "typescript",
                "memory",
                "threads",
                "failures",
                "changes",
                "aliases",
                "references",
                "growth",
                "graph",
                "young",
                "commands",
                "locked")) {
      switch (name) {
        case "memory" -> memory(Workload.of("node", corpus));
        case "threads" -> threads(Workload.of("node", corpus));
        case "oxc" -> Peers.oxcAsNode(Workload.of("node", corpus));
        case "bundler" -> Peers.oxcAsBundler(Workload.of("bundler", corpus));
        case "typescript" -> Peers.typeScript(Workload.of("typescript", corpus));
        case "failures" -> Overheads.failures(Workload.of("node", corpus));
        case "changes" -> Overheads.changes(Workload.of("node", corpus), corpus);
        case "aliases" -> Overheads.aliases(Workload.of("bundler", corpus));
        case "references" -> Overheads.references();
        case "growth" -> growth();
        case "graph" -> GraphGrowth.print();
        case "locked" -> LockedTimes.print(corpus);
        case "example" -> ExampleTimes.print();
        case "young" -> Peers.inYoungJvm(Workload.of("node", corpus));
        case "commands" -> CommandTimes.print(corpus);
        case "bare-pack" -> BarePackTimes.print();
        default -> throw new IllegalArgumentException(name);
      }
    }
  }

  private static void memory(Workload workload) {
    // New parents, so that the directories that they remember are counted too.
    double bytes =
        Measure.retained(
            () -> {
              List<Import> copies =
                  workload.imports().stream()
                      .map(
                          item ->
                              new Import(
                                  item.isRequire(),
                                  item.specifier(),
                                  Url.parse(item.parent().toString())))
                      .toList();
              return new Workload(workload.rules(), workload.hosts(), copies).filled();
            });
    System.out.printf(
        "Caches after %d imports: %.1f MiB%n", workload.imports().size(), bytes / (1 << 20));
  }

  private static void threads(Workload workload) {
    List<Import> all = workload.imports();
    Workload front =
        new Workload(workload.rules(), workload.hosts(), all.subList(0, all.size() / 2));
    Workload back =
        new Workload(workload.rules(), workload.hosts(), all.subList(all.size() / 2, all.size()));
    Workload.Resolvers warm = workload.filled();
    Runnable passes = () -> IntStream.range(0, 100).forEach(pass -> workload.runAll(warm));
    double[] times =
        Measure.medians(
            passes,
            () -> together(passes, passes),
            workload::filled,
            () -> {
              Workload.Resolvers shared = workload.fresh();
              together(() -> front.runAll(shared), () -> back.runAll(shared));
            });
    System.out.printf(
        "Two threads on shared resolvers: warm %.2fx, fresh %.2fx%n",
        2 * times[0] / times[1], times[2] / times[3]);
  }

  private static void together(Runnable one, Runnable other) {
    CompletableFuture<Void> started =
        CompletableFuture.runAsync(one, work -> new Thread(work).start());
    other.run();
    started.join();
  }

  private static void growth() {
    growth("packages", project(1_000, 1, 1), project(10_000, 1, 1));
    growth("imports", project(100, 50, 50), project(100, 50, 500));
    growth("exports keys", project(1, 10_000, 1_000), project(1, 100_000, 1_000));
  }

  private static void growth(String what, Workload small, Workload large) {
    double[] times = Measure.medians(small::filled, large::filled);
    double memory = Measure.retained(large::filled) / Measure.retained(small::filled);
    System.out.printf(
        "Ten times the %s: %.1fx the time, %.1fx the memory%n", what, times[1] / times[0], memory);
  }

  /** A project on disk. Each import differs from every other, so that no result is cached. */
  private static Workload project(int packages, int keys, int importsOfEach) {
    String exports =
        IntStream.range(0, keys)
            .mapToObj(key -> "\"./" + key + "/*\":\"./index.js\"")
            .collect(Collectors.joining(",", "{\"exports\":{", "}}"));
    Map<String, String> files = new HashMap<>();
    for (int name = 0; name < packages; name++) {
      files.putAll(
          Map.of(
              "node_modules/p" + name + "/package.json",
              exports,
              "node_modules/p" + name + "/index.js",
              ""));
    }
    Url parent = Trees.write(SCRATCH.resolve(packages + "x" + keys), files);
    List<Import> imports =
        IntStream.range(0, packages * importsOfEach)
            .mapToObj(i -> new Import(false, "p" + i % packages + "/" + i % keys + "/" + i, parent))
            .toList();
    return new Workload(isRequire -> Node.esm(), DiskHost::create, imports);
  }
}
