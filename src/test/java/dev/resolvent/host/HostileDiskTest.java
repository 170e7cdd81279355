package dev.resolvent.host;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that only show in a JVM that is started in a certain way. */
@EnabledOnOs(OS.LINUX)
class HostileDiskTest {
  @TempDir Path folder;

  /** Prints the answer, or the error, for each question about a directory. */
  static final class Probe {
    public static void main(String[] arguments) {
      Url root = Url.of(Path.of(arguments[0])).asDirectory();
      Host host = PnpHost.of(Host.combine(DiskHost.create(), HttpHost.create().blocking()));
      for (String question : Arrays.asList(arguments).subList(1, arguments.length)) {
        try {
          System.out.println(answer(host, root, question));
        } catch (ResolveException e) {
          System.out.println(e.code() + " " + e.getMessage());
        }
      }
    }

    private static Object answer(Host host, Url root, String question) {
      String[] words = question.split(" ", 2);
      Url url = root.resolve(words[1]);
      return switch (words[0]) {
        case "count" -> host.list(url).orElseThrow().size();
        case "exists" -> host.exists(url);
        case "existsEach" ->
            host.list(url).orElseThrow().stream()
                .allMatch(name -> host.exists(FilePaths.resolve(url, name)));
        case "text" -> host.text(url);
        case "graph" ->
            throw ModuleGraph.builder(Node.esm())
                .build(host, List.of(url))
                .modules()
                .get(0)
                .error()
                .orElseThrow();
        default -> throw new IllegalArgumentException(question);
      };
    }
  }

  private List<String> probe(List<String> launcher, String... questions) {
    List<String> command = new ArrayList<>(launcher);
    command.addAll(
        Processes.main(
            List.of("-Xmx32m", "-XX:+ExitOnOutOfMemoryError"), Probe.class, folder.toString()));
    command.addAll(List.of(questions));
    Processes.Finished finished = Processes.run(new ProcessBuilder(command));
    assertEquals(0, finished.exitCode(), finished.out() + finished.err());
    return finished.out().lines().toList();
  }

  @Test
  void aHugeFileIsRefusedWithoutFillingTheHeap() throws IOException {
    for (String name : List.of("main.js", "tsconfig.json", ".pnp.cjs", "a.zip")) {
      try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
        file.setLength(300 << 20);
      }
    }
    List<String> answers =
        probe(
            List.of(), "graph main.js", "text tsconfig.json", "text .pnp.cjs", "exists a.zip/a.js");
    assertContains(answers.get(0), "LIMIT_EXCEEDED", "main.js", "64 MiB");
    assertContains(answers.get(1), "LIMIT_EXCEEDED", "tsconfig.json", "32 MiB");
    assertContains(answers.get(2), "LIMIT_EXCEEDED", ".pnp.cjs", "128 MiB");
    assertContains(answers.get(3), "LIMIT_EXCEEDED", "a.zip", "256 MiB");
  }

  @ParameterizedTest
  @CsvSource({"C, \\303\\251, LC_ALL=C.UTF-8", "C.UTF-8, \\351, not valid UTF-8"})
  void aNameThatCannotBeDecodedIsListedAndIsNeverAbsent(
      String locale, String bytes, String advice) {
    Processes.succeed(folder, "sh", "-c", "touch a.js $(printf '" + bytes + ".js')");
    try {
      List<String> answers =
          probe(List.of("env", "LC_ALL=" + locale), "count ./", "exists a.js", "existsEach ./");
      assertEquals(List.of("2", "true"), answers.subList(0, 2));
      assertContains(answers.get(2), "IO_FAILURE", advice);
    } finally {
      // JUnit could not delete the file.
      Processes.succeed(folder, "sh", "-c", "rm ./*.js");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ESTALE", "EINTR", "EACCES"})
  void aDirectoryThatCannotBeReadProvesNothingAbsent(String error) throws IOException {
    List<String> strace =
        List.of(
            "strace",
            "-f",
            "-o",
            "/dev/null",
            "-P",
            folder.toRealPath().toString(),
            "-e",
            "inject=getdents64:error=" + error);
    assumeTrue(
        Processes.run(new ProcessBuilder("sh", "-c", "strace -o /dev/null true")).exitCode() == 0,
        "It injects the fault with strace");
    Trees.write(folder, "--- a.js");
    // Three misses make the host list the directory.
    List<String> answers =
        probe(strace, "exists x", "exists y", "exists z", "exists a.js", "count ./");
    assertEquals(List.of("false", "false", "false", "true"), answers.subList(0, 4));
    assertContains(answers.get(4), "IO_FAILURE", "Cannot list");
  }
}
