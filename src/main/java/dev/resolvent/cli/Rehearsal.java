package dev.resolvent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.resolvent.cli.terminal.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Runs the commands on a small project, so that the launcher can note the classes that they load
 * and archive them. Its output means nothing.
 */
public final class Rehearsal {
  private static final String FILE = "> ";
  private static final String COMMAND = "$ ";

  private Rehearsal() {}

  /** The one argument is a directory to write the project into. */
  public static void main(String[] arguments) throws IOException {
    perform(Path.of(arguments[0]), Main.terminal());
  }

  /** Returns the exit code of each command. */
  static Map<String, Integer> perform(Path directory, Terminal terminal) throws IOException {
    Map<String, Integer> exitCodes = new LinkedHashMap<>();
    Path file = directory;
    for (String line : script().lines().toList()) {
      if (line.startsWith(COMMAND)) {
        Cli cli = new Cli(InputStream.nullInputStream(), terminal, directory.toString(), Map.of());
        exitCodes.put(line, cli.run(line.substring(COMMAND.length()).split(" ", -1)));
      } else if (line.startsWith(FILE)) {
        file = directory.resolve(line.substring(FILE.length()));
        Files.createDirectories(requireNonNull(file.getParent()));
      } else {
        Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      }
    }
    return exitCodes;
  }

  private static String script() throws IOException {
    try (InputStream in = requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal.txt"))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
