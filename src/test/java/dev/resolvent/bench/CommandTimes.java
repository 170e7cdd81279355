package dev.resolvent.bench;

import dev.resolvent.testing.Corpus;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Times whole commands, by the launcher and by {@code java -jar}. */
final class CommandTimes {
  private static final int ROUNDS = 11;
  private static final int FILES = 300;

  private CommandTimes() {}

  static void print(Corpus corpus) throws IOException {
    // The scratch project borrows the corpus's packages, and leaves the corpus as it is.
    Path project = Files.createTempDirectory("commands").toRealPath();
    Files.createSymbolicLink(
        project.resolve("node_modules"), corpus.root().toPath().resolve("node_modules"));
    Files.copy(corpus.root().toPath().resolve("package.json"), project.resolve("package.json"));
    Trees.write(project, "main.mjs", corpus.entry());
    writeSources(project, corpus.entry().lines().toList());

    String esbuild =
        Installs.project("references")
            .resolve("node_modules/@esbuild/linux-x64/bin/esbuild")
            .toString();
    Runnable bundle =
        quietly(
            project,
            List.of(
                esbuild,
                "main.mjs",
                "--bundle",
                "--platform=node",
                "--format=esm",
                "--outfile=/dev/null"));
    compare(project, bundle, "graph", "main.mjs", "--algorithm", "node", "--format", "json");
    compare(project, null, "check", "src");
    compare(project, null, "resolve", "./main.mjs", "--algorithm", "node");
    Processes.succeed(project.getParent(), "rm", "-r", project.toString());
  }

  /**
   * Components in ten folders, which import each other by path and by alias, a sheet and packages.
   */
  private static void writeSources(Path project, List<String> packageImports) {
    Map<String, String> files = new HashMap<>();
    files.put(
        "tsconfig.json",
        "{\"compilerOptions\": {\"moduleResolution\": \"bundler\", \"paths\": {\"@/*\": [\"./src/*\"]}}}");
    for (int i = 0; i < FILES; i++) {
      String source =
          """
          %s
          import type { Props } from '../part%d/View%d';
          import { View as Inner } from '@/part%d/View%d';
          import './style.css';
          """
                  .formatted(
                      packageImports.get(i % packageImports.size()),
                      i / 2 % 10,
                      i / 2,
                      i / 3 % 10,
                      i / 3)
              + "export const View = (props: Props) => <Inner title={`item ${props.id}`}>text</Inner>;\n"
                  .repeat(40);
      files.put("src/part" + i % 10 + "/View" + i + ".tsx", source);
      files.put("src/part" + i % 10 + "/style.css", "a { color: red }");
    }
    Trees.write(project, files);
  }

  private static void compare(Path project, Runnable peer, String... arguments) {
    List<String> launcher = Processes.launcher(arguments);
    // The first use makes the archive of classes.
    Processes.succeed(project, launcher.toArray(String[]::new));
    double[] times =
        Measure.medians(
            ROUNDS,
            quietly(project, launcher),
            quietly(project, Processes.cli(List.of(), arguments)),
            peer == null ? () -> {} : peer);
    System.out.printf(
        "%s: the launcher %.0f ms, java -jar %.0f ms",
        arguments[0], times[0] / 1e6, times[1] / 1e6);
    System.out.println(
        peer == null
            ? ""
            : ", esbuild %.0f ms, %.2fx".formatted(times[2] / 1e6, times[2] / times[0]));
  }

  private static Runnable quietly(Path directory, List<String> command) {
    return () -> Processes.run(new ProcessBuilder(command).directory(directory.toFile()));
  }
}
