package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.LockedProject;
import dev.resolvent.testing.NpmRegistry;
import dev.resolvent.testing.NpmRegistry.Published;
import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only whole processes can show: a small heap, a shared cache, and a kill. */
class LockedIT {
  private final NpmRegistry registry = new NpmRegistry();
  private LockedProject project;

  @BeforeEach
  void makeProject(@TempDir Path home) {
    project = new LockedProject(home);
  }

  @AfterEach
  void stop() throws IOException {
    registry.close();
  }

  private ProcessBuilder check(String... more) {
    List<String> command =
        Processes.cli(
            List.of("-Xmx256m"), "check", "--locked", "--registry", registry.url().toString());
    command.addAll(List.of(more));
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.directory().toFile());
    builder.environment().clear();
    builder.environment().putAll(project.environment());
    return builder;
  }

  private static void assertPasses(Finished finished) {
    assertContains(finished.out() + finished.err(), "No errors");
  }

  @Test
  void twentyThousandPackagesFitASmallHeap() {
    Published shared = registry.publish("shared", "1.0.0");
    int count = 20_000;
    for (int i = 0; i < count; i++) {
      String more =
          "'resolved': '%s', 'license': 'MIT', 'engines': {'node': '>=18'}, 'funding': {'url': '%s'}, 'dependencies': {'p%d': '^1', 'p%d': '^1', 'p%d': '^1'}"
              .formatted(
                  registry.server.url(shared.path()),
                  "x".repeat(300),
                  (i + 1) % count,
                  i / 2,
                  i / 3);
      project.has("node_modules/p" + i, shared.entry(more));
      if (i == 0) project.needs("p0", "^1", shared.entry(more));
    }
    project.write(
        "main.js",
        IntStream.range(0, count)
            .mapToObj(i -> "require('p" + i + "');")
            .collect(Collectors.joining("\n")));
    assertContains(Processes.run(check()).out(), "No errors", "20000 imports");
  }

  @Test
  void processesShareOneCache() {
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      project.needs(registry.publish("p" + i, "1.0.0", "", "big.txt", "x".repeat(200_000)));
      source.append("require('p" + i + "');");
    }
    project.write("main.js", source.toString());
    ExecutorService threads = Executors.newCachedThreadPool();
    List<CompletableFuture<Finished>> runs =
        Stream.generate(
                () -> CompletableFuture.supplyAsync(() -> Processes.run(check("--deep")), threads))
            .limit(3)
            .toList();
    for (CompletableFuture<Finished> run : runs) assertPasses(run.join());
    threads.shutdown();
    assertPasses(Processes.run(check("--deep", "--offline")));
  }

  @Test
  void aKilledProcessLeavesNoEntry() throws Exception {
    Published a = registry.publish("a", "1.0.0");
    project.needs(a).write("main.js", "require('a')");
    CountDownLatch asked = new CountDownLatch(1);
    byte[] tarball = registry.tarballOf(a);
    registry.server.on(
        a.path(),
        (request, socket) -> {
          asked.countDown();
          Served.stalled(tarball).handle(request, socket);
        },
        Served.reply(200, tarball));
    Process doomed = check().start();
    assertTrue(asked.await(1, TimeUnit.MINUTES));
    doomed.destroyForcibly().waitFor();
    assertContains(Processes.run(check("--offline")).out(), "the cache lacks it");
    assertPasses(Processes.run(check()));
  }

  /** A limit on the size of files makes writes fail as a full disk does. */
  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "It needs ulimit")
  void aFullDiskLeavesNoEntry() throws IOException {
    project
        .needs(registry.publish("a", "1.0.0", "", "big.txt", "x".repeat(3_000_000)))
        .write("main.js", "require('a')");
    ProcessBuilder limited = check();
    limited.command().addAll(0, List.of("/bin/sh", "-c", "ulimit -f 1000; exec \"$@\"", "sh"));
    assertContains(Processes.run(limited).out(), "Cannot get the package a@1.0.0", "IO_FAILURE");
    try (Stream<Path> cached = Files.walk(project.cache())) {
      assertEquals(List.of(), cached.filter(Files::isRegularFile).toList());
    }
    assertPasses(Processes.run(check()));
  }
}
