package dev.resolvent.typescript;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares Resolvent with TypeScript itself on generated projects. */
class TypeScriptLive {
  @Test
  void agreesOnGeneratedProjects(@TempDir Path folder) throws IOException {
    String cases =
        Processes.succeed(
            Path.of("src/test/resources/typescript"),
            Installs.node(),
            "cases.js",
            Installs.project("references").resolve("node_modules/typescript").toString(),
            folder.toRealPath().toString(),
            System.getProperty("typescript.seed", "1"),
            System.getProperty("typescript.projects", "40"));
    // A process of its own can name folders beyond ASCII, whatever the locale of the tests.
    ProcessBuilder batch = new ProcessBuilder(Processes.cli(List.of(), "batch"));
    batch.redirectInput(Files.writeString(folder.resolve("cases.jsonl"), cases).toFile());
    batch.environment().put("LC_ALL", "C.UTF-8");
    List<String> requests = cases.lines().toList();
    List<String> responses = Processes.run(batch).out().lines().toList();
    assertEquals(requests.size(), responses.size());
    int found = 0;
    for (int i = 0; i < requests.size(); i++) {
      String expected = outcome(((JsonObject) JsonValue.parse(requests.get(i))).object("expect"));
      assertEquals(
          expected, outcome((JsonObject) JsonValue.parse(responses.get(i))), requests.get(i));
      if (expected.startsWith("file:")) found++;
    }
    assertTrue(found > requests.size() / 10, "Too few imports resolve for agreement to mean much");
  }

  private static String outcome(JsonObject response) {
    return response.get("url") != null
        ? response.string("url")
        : response.object("error").string("code");
  }
}
