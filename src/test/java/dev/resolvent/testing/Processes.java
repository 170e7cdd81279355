package dev.resolvent.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the programs that tests need. */
public final class Processes {
  private static final int LONGEST_MINUTES = 10;

  private Processes() {}

  public record Finished(int exitCode, String out, String err) {}

  /** The JVM that runs the tests. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** The command that starts the packaged CLI. */
  public static List<String> cli(List<String> jvmOptions, String... arguments) {
    List<String> command = new ArrayList<>(List.of(java()));
    command.addAll(jvmOptions);
    command.addAll(
        List.of("-jar", Path.of("target/resolvent-cli.jar").toAbsolutePath().toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** The command that starts the launcher. */
  public static List<String> launcher(String... arguments) {
    List<String> command =
        new ArrayList<>(List.of(Path.of("target/resolvent").toAbsolutePath().toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** The command that runs a class of the tests in a JVM of its own. */
  public static List<String> main(List<String> jvmOptions, Class<?> program, String... arguments) {
    List<String> command =
        new ArrayList<>(List.of(java(), "-cp", System.getProperty("java.class.path")));
    command.addAll(jvmOptions);
    command.add(program.getName());
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs a program to its end. Its input is empty unless the builder redirects it. */
  public static Finished run(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("out", ".txt");
      Path err = Files.createTempFile("err", ".txt");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        assertTrue(
            process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES), builder.command() + " hangs");
        return new Finished(process.exitValue(), read(out), read(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("Cannot run " + builder.command(), e);
    }
  }

  /** Runs a program that must succeed, and returns its output. */
  public static String succeed(Path directory, String... command) {
    Finished finished = run(new ProcessBuilder(command).directory(directory.toFile()));
    assertEquals(
        0, finished.exitCode(), () -> List.of(command) + "\n" + finished.out() + finished.err());
    return finished.out();
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
