package dev.resolvent.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.testing.Corpus;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.NpmCacheRegistry;
import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times {@code graph --locked} beside npm ci, and beside the graph of the installed project. */
final class LockedTimes {
  private static final int ROUNDS = 5;

  private final Path scratch;
  private final Path project;

  private LockedTimes(Path scratch) {
    this.scratch = scratch;
    this.project = scratch.resolve("project");
  }

  static void print(Corpus corpus) throws IOException {
    Path installed = corpus.root().toPath();
    LockedTimes times =
        new LockedTimes(Files.createTempDirectory(Targets.SCRATCH, "locked").toAbsolutePath());
    try (LoopbackServer registry =
        NpmCacheRegistry.serving(installed.resolve("package-lock.json"))) {
      NpmCacheRegistry.checkOut(installed, times.project, registry);
      Trees.write(times.project, "main.mjs", corpus.entry());
      times.compare(registry.url("/").toString());
    }
  }

  private void compare(String registry) {
    double[] medians =
        Measure.medians(
            ROUNDS,
            () -> Processes.succeed(project, "rm", "-rf", "node_modules", "../npm", "../cache"),
            () -> graph("--locked", "--registry", registry),
            () -> graph("--locked", "--offline"),
            () ->
                Processes.succeed(
                    project,
                    "npm",
                    "ci",
                    "--ignore-scripts",
                    "--no-audit",
                    "--no-fund",
                    "--no-update-notifier",
                    "--legacy-peer-deps",
                    "--cache",
                    "../npm",
                    "--registry",
                    registry),
            () -> graph());
    System.out.printf(
        "graph --locked from an empty cache: %.0f ms, %.2f of npm ci's %.0f ms%n",
        medians[1] / 1e6, medians[1] / medians[3], medians[3] / 1e6);
    System.out.printf(
        "graph --locked from a full cache: %.0f ms, %.2f times the %.0f ms on node_modules%n",
        medians[2] / 1e6, medians[2] / medians[4], medians[4] / 1e6);
  }

  private void graph(String... flags) {
    List<String> command =
        Processes.cli(List.of(), "graph", "main.mjs", "--algorithm", "node", "--format", "json");
    command.addAll(List.of(flags));
    ProcessBuilder process = new ProcessBuilder(command).directory(project.toFile());
    process.environment().put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
    Processes.Finished finished = Processes.run(process);
    assertEquals(0, finished.exitCode(), finished.err());
  }
}
