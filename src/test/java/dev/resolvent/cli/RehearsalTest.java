package dev.resolvent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.cli.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  /** A command that stopped early would leave most of its classes out of the archive. */
  @Test
  void everyCommandRunsToItsEnd(@TempDir Path directory) throws IOException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(OutputStream.nullOutputStream(), err, false, Map.of());
    Map<String, Integer> exitCodes = Rehearsal.perform(directory.toRealPath(), terminal);
    exitCodes.forEach(
        (command, exitCode) -> {
          boolean findsErrors = command.startsWith("$ check") && !command.endsWith("--help");
          assertEquals(findsErrors ? 1 : 0, exitCode, () -> command + "\n" + err.toString(UTF_8));
        });
  }
}
