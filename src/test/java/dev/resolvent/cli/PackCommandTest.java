package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.resolvent.testing.LockedProject;
import dev.resolvent.testing.NpmRegistry;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for every target of {@code pack}. */
class PackCommandTest {
  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({
    "graaljs, dist, node_modules/a/LICENSE",
    "browser, dist, packages/a/LICENSE",
    "bare, dist/app.bundle, app.bundle.LICENSE.txt"
  })
  void aLockedProjectGivesThePackOfItsInstall(String target, String out, String licence)
      throws IOException {
    String line = "pack main.js --for " + target + " --out ";
    String code = "module.exports = require('./b')";
    LockedProject project = new LockedProject(home);
    Path app = project.directory();
    try (NpmRegistry registry = new NpmRegistry()) {
      project
          .needs(
              registry.publish("a", "1.0.0", "", "index.js", code, "b.js", "", "LICENSE", "Free"))
          .needs(registry.publish("unused", "1.0.0"))
          .write("main.js", "require('a')");
      String locked = line + "../locked/" + out + " --locked --registry " + registry.url();
      Finished finished = ProjectRun.in(app, project.environment(), locked.split(" ", -1));
      assertEquals(0, finished.exitCode(), finished.err());
      assertContains(finished.out(), "a@1.0.0");
      assertEquals(1, registry.server.log().size(), "Only what is reached is fetched");
    }
    assertFalse(Files.exists(app.resolve("node_modules")));
    assertContains(Files.readString(home.resolve("locked/dist/" + licence)), "Free");

    Trees.write(
        app.resolve("node_modules/a"),
        "package.json",
        "{\"name\": \"a\", \"version\": \"1.0.0\"}",
        "index.js",
        code,
        "b.js",
        "",
        "LICENSE",
        "Free");
    assertEquals(0, ProjectRun.in(app, (line + "../installed/" + out).split(" ", -1)).exitCode());
    // A record has the hash of every file.
    String record =
        target.equals("bare") ? ".app.bundle.resolvent-pack.json" : "resolvent-pack.json";
    assertEquals(
        Files.readString(home.resolve("installed/dist/" + record)),
        Files.readString(home.resolve("locked/dist/" + record)));
  }

  @ParameterizedTest
  @CsvSource({
    "graaljs, [--conditions]",
    "browser, '[--alias, --conditions]'",
    "bare, '[--host, --linked]'"
  })
  void adviceNamesOnlyFlagsThatTheTargetTakes(String target, String flags) {
    Trees.write(
        home,
        """
        --- main.js
        require('./gone'); require('absent'); require('~/alias'); require('a/private')
        require('odd:scheme'); require.addon()
        --- package.json
        {"name": "app"}
        --- node_modules/a/package.json
        {"exports": "./index.js"}
        """);
    Finished finished = ProjectRun.in(home, "pack", "main.js", "--for", target, "--out", "out");
    assertEquals(1, finished.exitCode(), finished.err());
    List<String> advised =
        Pattern.compile("--[a-z]+|declare module")
            .matcher(finished.err())
            .results()
            .map(MatchResult::group)
            .distinct()
            .sorted()
            .toList();
    assertEquals(flags, advised.toString(), finished.err());
  }

  @Test
  void theBuiltinsOfGraalJsAreNamesOrAFileThatListsThem() {
    Trees.write(
        home, "main.js", "import 'a'; import 'b'", "names.json", "[\"b\"]", "odd.json", "[1]");
    String line = "pack main.js --for graaljs --out a.jar --builtins a,";
    Finished finished = ProjectRun.in(home, (line + "names.json").split(" ", -1));
    assertEquals(0, finished.exitCode(), finished.err());
    assertContains(
        ProjectRun.in(home, (line + "odd.json").split(" ", -1)).err(), "a JSON list of names");
  }

  @Test
  void itPrintsTheLargestPackageFirst() {
    Trees.write(
        home,
        "main.js",
        "import 'a'; import 'b'",
        "node_modules/a/index.js",
        " ".repeat(4_200),
        "node_modules/b/index.js",
        " ".repeat(1_300_000));
    String out = ProjectRun.in(home, "pack", "main.js", "--for", "graaljs", "--out", "a.jar").out();
    assertEquals(
        List.of("1.3 MB 1 file b", "4.2 kB 1 file a"),
        out.lines().limit(2).map(line -> line.strip().replaceAll(" +", " ")).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "main.js --out a, needs --for",
    "main.js --for bare, needs --out",
    "main.js --for bare --out node:a, --out takes a path",
    "main.js --for graaljs --out a --alias a=b, it needs --for browser",
    "main.js --for graaljs --out a --base a, it needs --for browser or bare"
  })
  void aMistakeIsBadUsage(String arguments, String message) {
    Trees.write(home, "main.js", "");
    Finished finished = ProjectRun.in(home, ("pack " + arguments).split(" ", -1));
    assertEquals(2, finished.exitCode(), finished.err());
    assertContains(finished.err(), message);
  }
}
