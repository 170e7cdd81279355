package dev.resolvent.cli.draw;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs the user's own installation of Graphviz. */
public final class Graphviz {
  private static final int LONGEST_SECONDS = 120;
  private static final String ADVICE =
      "Draw less with --by package, --shallow, --why or --cycles, or use --format dot.";

  private final File program;

  private Graphviz(File program) {
    this.program = program;
  }

  /** Looks for the program "dot" on the PATH, and throws if it is not there. */
  public static Graphviz find(Map<String, String> environment) {
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    for (String directory : path.split(File.pathSeparator, -1)) {
      File program = new File(directory, File.separatorChar == '\\' ? "dot.exe" : "dot");
      if (!directory.isEmpty() && program.isFile() && program.canExecute())
        return new Graphviz(program);
    }
    throw new ResolveException(
        IO_FAILURE,
        "--format svg needs Graphviz, and its program 'dot' is not on the PATH. Install it, as with"
            + " 'apt install graphviz' or 'brew install graphviz', or use --format dot or --format mermaid.");
  }

  /** Files stand in for pipes, so that neither process can wait for the other. */
  public String svg(Diagram diagram) {
    List<File> files = new ArrayList<>();
    try {
      for (int i = 0; i < 3; i++) files.add(Files.createTempFile("resolvent-graph", "").toFile());
      Files.writeString(files.get(0).toPath(), DotFormat.of(diagram));
      int exitCode = run(files.get(0), files.get(1), files.get(2), diagram.boxes.size());
      if (exitCode == 0) return textOf(files.get(1));
      throw new ResolveException(
          IO_FAILURE,
          program
              + " failed with exit code "
              + exitCode
              + ": "
              + Text.quoted(textOf(files.get(2)).strip()));
    } catch (IOException e) {
      throw new ResolveException(IO_FAILURE, "Cannot run " + program + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ResolveException(IO_FAILURE, "The wait for " + program + " was interrupted", e);
    } finally {
      for (File file : files) {
        if (!file.delete()) file.deleteOnExit();
      }
    }
  }

  private int run(File in, File out, File err, int boxes) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(program.getPath(), "-Tsvg")
            .redirectInput(in)
            .redirectOutput(out)
            .redirectError(err)
            .start();
    try {
      if (process.waitFor(LONGEST_SECONDS, TimeUnit.SECONDS)) return process.exitValue();
      throw new ResolveException(
          LIMIT_EXCEEDED,
          "Graphviz has not laid out "
              + boxes
              + " boxes within the limit of "
              + LONGEST_SECONDS
              + " seconds. "
              + ADVICE);
    } finally {
      process.destroyForcibly();
    }
  }

  private static String textOf(File file) throws IOException {
    return new String(Files.readAllBytes(file.toPath()), UTF_8);
  }
}
