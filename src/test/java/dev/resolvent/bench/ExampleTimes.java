package dev.resolvent.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.testing.Processes;
import dev.resolvent.testing.SpringBootExample;
import dev.resolvent.testing.Trees;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Times the build and the server of spec/examples/spring-boot. It needs {@code .ci/maven}. */
final class ExampleTimes {
  private static final int ROUNDS = 5;
  private static final long LOAD_NANOS = 20_000_000_000L;

  private ExampleTimes() {}

  static void print() throws Exception {
    Path scratch = Files.createTempDirectory(Targets.SCRATCH, "example").toAbsolutePath();
    try (SpringBootExample example = new SpringBootExample(scratch)) {
      build(example);
      printBuilds(example);
      System.out.printf("The jar: %.1f MB%n", Files.size(example.jar()) / 1e6);
      double[] starts = Measure.medians(ROUNDS, example::stop, () -> unchecked(example::start));
      System.out.printf("From java -jar to the first page: %.1f s%n", starts[1] / 1e9);
      load(example);
      System.out.printf("Requests a second on two threads: %.0f%n", load(example));
    }
  }

  private static void printBuilds(SpringBootExample example) {
    double[] times =
        Measure.medians(
            ROUNDS,
            () ->
                Processes.succeed(
                    example.directory, "rm", "-rf", "target", example.maven.cache().toString()),
            () -> build(example),
            () -> Processes.succeed(example.directory, "rm", "-rf", "target"),
            () -> build(example));
    System.out.printf(
        "mvn package: %.1f s from an empty cache of packages, %.1f s from a full one%n",
        times[1] / 1e9, times[3] / 1e9);
    // Without the plugin's block, Maven does not even load it.
    Path pom = example.directory.resolve("pom.xml");
    String text = unchecked(() -> Files.readString(pom));
    Trees.write(
        example.directory, "without.xml", text.replaceFirst("(?s)<plugin>.*?</plugin>", ""));
    build(example);
    double[] idle =
        Measure.medians(
            3 * ROUNDS, () -> build(example), () -> build(example, "-f", "without.xml"));
    System.out.printf(
        "With nothing changed: %.2f s, and %.2f s without the plugin%n",
        idle[0] / 1e9, idle[1] / 1e9);
  }

  private static void build(SpringBootExample example, String... flags) {
    Processes.Finished finished = example.build(flags);
    assertEquals(0, finished.exitCode(), finished.out());
  }

  private static double load(SpringBootExample example) throws Exception {
    long start = System.nanoTime();
    Callable<Integer> client =
        () -> {
          int requests = 0;
          for (; System.nanoTime() - start < LOAD_NANOS; requests++)
            assertEquals(200, example.get("").statusCode());
          return requests;
        };
    ExecutorService threads = Executors.newFixedThreadPool(2);
    int requests = 0;
    for (Future<Integer> each : threads.invokeAll(List.of(client, client))) requests += each.get();
    threads.shutdown();
    return requests / ((System.nanoTime() - start) / 1e9);
  }

  private static <T> T unchecked(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
