package dev.resolvent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.host.DiskHost;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.url.Url;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the command line in a directory, within the tests' own JVM. */
final class ProjectRun {
  private ProjectRun() {}

  static Finished in(Path directory, String... arguments) {
    return in(directory, Map.of(), arguments);
  }

  static Finished in(Path directory, Map<String, String> environment, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(out, err, false, environment);
    String real =
        DiskHost.create().realPath(Url.of(directory.toAbsolutePath())).toPath().toString();
    int exitCode =
        new Cli(InputStream.nullInputStream(), terminal, real, environment).run(arguments);
    return new Finished(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  static List<JsonObject> objects(JsonValue object, String field) {
    return ((JsonArray) ((JsonObject) object).get(field))
        .items().stream().map(JsonObject.class::cast).toList();
  }

  /** The severity and the specifier of each problem that {@code check} finds. */
  static List<String> problems(Path directory, String... arguments) {
    Finished finished =
        in(
            directory,
            Stream.concat(Stream.of("check", "--format", "json"), Stream.of(arguments))
                .toArray(String[]::new));
    assertEquals("", finished.err());
    List<String> problems =
        objects(JsonValue.parse(finished.out()), "problems").stream()
            .map(problem -> problem.string("severity") + " " + problem.string("specifier"))
            .toList();
    assertEquals(
        problems.stream().anyMatch(problem -> problem.startsWith("error")) ? 1 : 0,
        finished.exitCode());
    return problems;
  }
}
