package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.testing.LockedProject;
import dev.resolvent.testing.NpmRegistry;
import dev.resolvent.testing.NpmRegistry.Published;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Served;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockedCommandsTest {
  private final NpmRegistry registry = new NpmRegistry();
  private final Published a =
      registry.publish("a", "1.0.0", "'type': 'module'", "index.js", "export default 1");
  private LockedProject project;

  @BeforeEach
  void writeProject(@TempDir Path home) {
    project = new LockedProject(home).needs(a).needs(registry.publish("unused", "1.0.0"));
    project.write("main.js", "import 'a';\nimport 'a/index.js'");
  }

  @AfterEach
  void stop() throws IOException {
    registry.close();
  }

  private Finished run(String line) {
    return runIn(project.directory(), line);
  }

  private Finished runIn(Path directory, String line) {
    String[] arguments = line.replace("URL", registry.url().toString()).split(" ", -1);
    return ProjectRun.in(
        directory, project.environment("npm_config_fetch_retries", "0"), arguments);
  }

  @Test
  void withoutTheFlagNothingIsFetchedAndOneMessageNamesIt() {
    assertContains(run("check").out(), "or check ./ with --locked", "1 error");
    assertEquals(List.of(), registry.server.log());
  }

  @ParameterizedTest
  @CsvSource({
    "check, No errors in 2 imports",
    "graph main.js, node_modules/a/index.js",
    "graph main.js --algorithm bare, node_modules/a/index.js",
    "importmap main.js, ./node_modules/a/index.js",
    "resolve a --algorithm node, node_modules/a/index.js",
    "resolve a --algorithm project, node_modules/a/index.js",
    "explain a --from main.js, node_modules/a/package.json"
  })
  void everyCommandTakesTheFlags(String command, String expected) {
    Finished online = run(command + " --locked --registry URL");
    assertContains(online.out() + online.err(), expected);
    assertEquals(0, online.exitCode());
    assertEquals(online, run(command + " --locked --offline"));
    assertEquals(List.of("GET " + a.path()), registry.server.log());
  }

  @Test
  void theLockfileMayLieBeneathTheDirectory() {
    Path above = project.directory().getParent();
    assertContains(runIn(above, "check").out(), "or check ./app/ with --locked");
    assertContains(runIn(above, "check app --locked --registry URL").out(), "No errors");
    assertContains(runIn(above, "check --locked --offline").out(), "No errors");
  }

  @Test
  void aPackageThatCannotBeFetchedIsOneErrorEvenIfItIsOptional() {
    registry.server.on(a.path(), Served.status(503));
    project.write("main.js", "try { require('a'); require('a/x') } catch {}");
    Finished check = run("check --locked --registry URL");
    assertContains(
        check.out(),
        "main.js:1:15: error: Cannot get the package a@1.0.0",
        "[IO_FAILURE]",
        "1 error in",
        "1 import could not");
    Finished graph = run("graph main.js --locked --registry URL");
    assertEquals(List.of(1, 1), List.of(check.exitCode(), graph.exitCode()));
    assertEquals(1, graph.err().lines().count(), graph.err());
  }

  @Test
  void typesThatCannotBeFetchedAreNotPassedOver() {
    registry.server.on(a.path(), Served.status(503));
    project.write(
        "main.js",
        "import 'declared-in-types'",
        "env.d.ts",
        "",
        "tsconfig.json",
        "{\"compilerOptions\": {\"types\": [\"a\"]}}");
    assertContains(run("check --locked --registry URL").out(), "Cannot get the package a@1.0.0");
  }

  @ParameterizedTest
  @CsvSource({
    "check --offline, it needs --locked",
    "check --registry URL, it needs --locked",
    "check --locked --registry ada:pw@x, takes an http:"
  })
  void misuseIsRefused(String line, String complaint) {
    Finished finished = run(line);
    assertEquals(2, finished.exitCode());
    assertContains(finished.err(), complaint);
  }
}
