package dev.resolvent.bench;

import dev.resolvent.bare.BareRuntime;
import dev.resolvent.pack.BarePack;
import dev.resolvent.project.Project;
import dev.resolvent.testing.BareTools;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.Processes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times {@code pack --for bare} beside bare-pack, on the application in src/test/npm/bare. */
final class BarePackTimes {
  private final Path application = Installs.project("bare");

  private BarePackTimes() {}

  static void print() throws IOException {
    BarePackTimes times = new BarePackTimes();
    times.compare("linked", List.of("android-arm64", "ios-arm64"), true);
    times.compare("embedded", List.of("linux-x64"), false);
  }

  private void compare(String name, List<String> hosts, boolean isLinked) throws IOException {
    Path directory = Targets.SCRATCH.resolve("bare-pack").resolve(name).toAbsolutePath();
    Path theirs = directory.resolve("theirs/app.bundle");
    Path ours = directory.resolve("ours/app.bundle");
    List<String> flags = new ArrayList<>(isLinked ? List.of("--linked") : List.of());
    for (String host : hosts) flags.addAll(List.of("--host", host));
    List<String> reference = new ArrayList<>(flags);
    reference.addAll(List.of("--out", theirs.toString(), "main.js"));
    List<String> command =
        Processes.launcher("pack", "main.js", "--for", "bare", "--out", ours.toString());
    command.addAll(flags);
    BareRuntime runtime = BareRuntime.create().forHosts(hosts.toArray(String[]::new));

    double[] times =
        Measure.medians(
            afresh(theirs, () -> BareTools.barePack(application, reference)),
            afresh(ours, () -> pack(isLinked ? runtime.withLinkedAddons() : runtime, ours)),
            afresh(ours, () -> Processes.succeed(application, command.toArray(String[]::new))));
    if (Files.mismatch(theirs, ours) >= 0)
      throw new IllegalStateException(ours + " differs from " + theirs);
    System.out.printf(
        "pack --for bare (%s, %.1f MB): bare-pack %.0f ms, the launcher %.0f ms, a warm JVM %.0f ms%n",
        name, Files.size(ours) / 1e6, times[0] / 1e6, times[2] / 1e6, times[1] / 1e6);
  }

  private void pack(BareRuntime runtime, Path bundle) {
    try (Project project = Project.builder(application).entries("main.js").open()) {
      BarePack.of(project).runtime(runtime).writeTo(bundle);
    }
  }

  /** Neither side may gain from finding its earlier output. */
  private static Runnable afresh(Path bundle, Runnable pack) {
    return () -> {
      try {
        Files.deleteIfExists(bundle);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      pack.run();
    };
  }
}
