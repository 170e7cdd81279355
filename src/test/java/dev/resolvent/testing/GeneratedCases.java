package dev.resolvent.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a script of src/test/resources/generators, and holds the CLI jar to the cases that it
 * prints.
 */
public final class GeneratedCases {
  private GeneratedCases() {}

  /**
   * {@code reference} is a package of the npm project "references". The system properties {@code
   * generated.seed} and {@code generated.scale} choose other and more projects.
   */
  public static void assertAgreement(String script, String reference, int projects, Path folder)
      throws IOException {
    String cases =
        Processes.succeed(
            Path.of("src/test/resources/generators"),
            Installs.node(),
            script,
            Installs.project("references").resolve("node_modules").resolve(reference).toString(),
            folder.toRealPath().toString(),
            System.getProperty("generated.seed", "1"),
            String.valueOf(projects * Integer.getInteger("generated.scale", 1)));
    // A process of its own can name folders beyond ASCII, whatever the locale of the tests.
    ProcessBuilder batch = new ProcessBuilder(Processes.cli(List.of(), "batch"));
    batch.redirectInput(Files.writeString(folder.resolve("cases.jsonl"), cases).toFile());
    batch.environment().put("LC_ALL", "C.UTF-8");

    List<String> requests = cases.lines().toList();
    List<String> responses = Processes.run(batch).out().lines().toList();
    assertEquals(requests.size(), responses.size());
    int found = 0;
    List<String> disagreements = new ArrayList<>();
    for (int i = 0; i < requests.size(); i++) {
      String expected = outcome(((JsonObject) JsonValue.parse(requests.get(i))).object("expect"));
      String actual = outcome((JsonObject) JsonValue.parse(responses.get(i)));
      boolean isAnyError =
          expected.equals("*")
              && actual.matches("[A-Z_]+")
              && !actual.matches("INTERNAL|INVALID_REQUEST");
      if (!isAnyError && !expected.equals(actual))
        disagreements.add(requests.get(i) + " gave " + actual);
      if (expected.startsWith("file:")) found++;
    }
    assertTrue(
        disagreements.isEmpty(),
        () ->
            disagreements.size()
                + " of "
                + requests.size()
                + " differ:\n"
                + String.join("\n", disagreements.stream().limit(10).toList()));
    assertTrue(found > requests.size() / 10, "Too few imports resolve for agreement to mean much");
  }

  private static String outcome(JsonObject response) {
    return response.get("url") != null
        ? response.string("url")
        : response.object("error").string("code");
  }

  /** Runs a script that is given the references' node_modules, and prints an object a line. */
  public static List<JsonObject> printedBy(String script, int count, Path folder, String judge)
      throws IOException {
    return Processes.succeed(
            Path.of("src/test/resources/generators"),
            Installs.node(),
            script,
            Installs.project("references").resolve("node_modules").toString(),
            judge,
            folder.toRealPath().toString(),
            System.getProperty("generated.seed", "1"),
            String.valueOf(count * Integer.getInteger("generated.scale", 1)))
        .lines()
        .map(line -> (JsonObject) JsonValue.parse(line))
        .toList();
  }
}
