package dev.resolvent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir Path directory;

  private List<String> problems(String... arguments) {
    return ProjectRun.problems(directory, arguments);
  }

  @Test
  void printsWhatTheManualShows() throws IOException {
    Finished finished = ProjectRun.in(Path.of("spec/examples/shop"), "check");
    assertEquals(1, finished.exitCode());
    assertTrue(finished.out().contains("Did you mean './cart'?"), finished.out());
    assertTrue(
        Files.readString(Path.of("spec/check.md")).contains("```text\n" + finished.out() + "```"),
        finished.out());
  }

  @Test
  void quotesThePartOfALineThatMattersAsText() {
    Trees.write(
        directory,
        "a.js",
        "\uFEFF//\r\n//\u2028"
            + "x;".repeat(5_000)
            + "import './\u001b[31m';"
            + "y;".repeat(5_000));
    List<String> lines = ProjectRun.in(directory, "check").out().lines().toList();
    assertTrue(lines.get(0).startsWith("a.js:3:10008: error: "), lines.get(0));
    assertEquals(lines.get(1).indexOf("'./\\u001b[31m'"), lines.get(2).indexOf('^'));
    assertTrue(lines.get(1).length() < 250);
    assertFalse(String.join("", lines).contains("\u001b"));
  }

  @Test
  void optionalImportsAreWarnings() {
    Trees.write(directory, """
        --- package.json
        {"optionalDependencies": {"b": "1"}, "peerDependenciesMeta": {"c": {"optional": true}}}
        --- a.js
        try { require('a') } catch {} require('b'); import('c/sub')
        """);
assertEquals(List.of("warning a", "warning b", "warning c/sub"), problems());
  }

  @Test
  void staysInTheProjectUnlessToldToGoDeep() {
    Trees.write(directory, """
        --- .gitignore
        dist/
        --- package.json
        {"dependencies": {"p": "1"}}
        --- a.js
        import 'p'; import './dist/b.js'; import './c.js'
        --- c.js
        import 'c'
        --- dist/b.js
        import 'built'
        --- node_modules/p/index.js
        import 'peer'
        """);
assertEquals(List.of("error c"), problems());
    assertEquals(List.of("error c", "error built"), problems("a.js"));
    assertEquals(List.of("error built"), problems("dist"));
    assertEquals(List.of("error c", "error built", "error peer"), problems("--deep"));
  }

  @Test
  void ignoresSpecifiersAndFiles() {
    Trees.write(directory, """
        --- a.js
        import 'p/q'; import '@gen/a/b'; import 'pq'
        --- test/data/b.js
        import 'b'
        --- s/c.spec.js
        import 'c'
        """);
assertEquals(
        List.of("error pq"),
        problems(
            "--ignore", "p", "--ignore", "@gen/*", "--ignore", "./test/", "--ignore", "*.spec.js"));
  }

  @Test
  void underNodeEachImportFollowsItsKind() {
    Trees.write(directory, """
        --- a.ts
        import './b'; require('./b'); import type {T} from './t'; import type {U} from './u'
        --- b.js
        --- t.d.ts
        """);
assertEquals(List.of("error ./b", "error ./u"), problems("--algorithm", "node"));
  }

  @Test
  void refusesBadUsage() {
    for (String arguments :
        List.of(
            "check gone.js",
            "check gone/",
            "check --format dot",
            "check --algorithm exports",
            "check --from a",
            "graph")) {
      Finished finished = ProjectRun.in(directory, arguments.split(" "));
      assertEquals(2, finished.exitCode(), arguments);
      assertEquals("", finished.out());
    }
  }

  @Test
  void aBrokenManifestIsReportedAndNotExplainedAway() {
    Trees.write(directory, """
        --- a.ts
        import 'p'
        --- node_modules/p/package.json
        {
        --- types.d.ts
        declare module 'p';
        """);
assertTrue(ProjectRun.in(directory, "check").out().contains("INVALID_PACKAGE_CONFIGURATION"));
  }
}
