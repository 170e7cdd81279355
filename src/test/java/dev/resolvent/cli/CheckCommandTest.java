package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  @TempDir Path directory;

  private List<String> problems(String... arguments) {
    return ProjectRun.problems(directory, arguments);
  }

  @Test
  void aSpecifierMayHoldTheWordsOfAMessage() {
    Trees.write(
        directory,
        """
        --- a imported from b. Did you mean c.js
        --- m.js
        import './a imported from b. Did you mean d.js';
        """);
    JsonObject problem =
        ProjectRun.objects(
                JsonValue.parse(ProjectRun.in(directory, "check", "--format", "json").out()),
                "problems")
            .get(0);
    assertEquals(
        "Cannot find './a imported from b. Did you mean d.js'.", problem.string("message"));
    assertEquals(
        "Did you mean './a imported from b. Did you mean c.js'?", problem.string("suggestion"));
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
    Trees.write(
        directory,
        """
        --- package.json
        {"optionalDependencies": {"b": "1"}, "peerDependenciesMeta": {"c": {"optional": true}}}
        --- a.js
        try { require('a') } catch {} require('b'); import('c/sub')
        """);
    assertEquals(List.of("warning a", "warning b", "warning c/sub"), problems());
  }

  @Test
  void staysInTheProjectUnlessToldToGoDeep() {
    Trees.write(
        directory,
        """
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
    Trees.write(
        directory,
        """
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
    Trees.write(
        directory,
        """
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
    Trees.write(
        directory,
        """
        --- a.ts
        import 'p'
        --- node_modules/p/package.json
        {
        --- types.d.ts
        declare module 'p';
        """);
    assertTrue(ProjectRun.in(directory, "check").out().contains("INVALID_PACKAGE_CONFIGURATION"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "github"})
  void theManualShowsTheOtherFormats(String format) throws IOException {
    Path shop = Path.of("spec/examples/shop");
    String printed =
        ProjectRun.in(shop, "check", "--format", format)
            .out()
            .replace(Url.of(shop.toRealPath()).asDirectory().toString(), "file:///shop/")
            .replaceAll("1 error in .*\n", "");
    assertContains(Files.readString(Path.of("spec/check.md")), "\n" + printed + "```");
  }

  @Test
  void countsWhatWasNotCheckedAndListsItOnRequest() throws IOException {
    Trees.write(
        directory,
        """
        --- index.html
        <!doctype html>
        <title>Shop</title>
        <body>
        <script type="module" src="https://cdn.example/lib.js"></script>
        --- src/main.js
        import './theme.styl'
        import 'virtual:pwa'
        --- src/theme.styl
        """);
    assertEquals(
        new Finished(
            0,
            "No errors in 2 imports and 1 reference of 2 files. 2 imports could not be verified, and 1 file was passed over; --unverified says why.\n",
            ""),
        ProjectRun.in(directory, "check"));
    String listed = ProjectRun.in(directory, "check", "--unverified").out();
    assertContains(
        Files.readString(Path.of("spec/check.md")),
        listed.substring(0, listed.indexOf("No errors")).replace("\n\n", "\n") + "```");
    JsonValue json =
        JsonValue.parse(ProjectRun.in(directory, "check", "--format=json", "--unverified").out());
    assertEquals(2, ProjectRun.objects(json, "unverifiedImports").size());
    assertEquals(
        "src/theme.styl", ProjectRun.objects(json, "passedOverFiles").get(0).string("file"));
  }

  @Test
  void warningsAndCyclesFailOnlyOnRequest() {
    Trees.write(
        directory,
        """
        --- warned/a.js
        try { require('gone') } catch {}
        --- round/a.js
        import './b.js'
        --- round/b.js
        import './a.js'
        """);
    assertEquals(0, ProjectRun.in(directory, "check").exitCode());
    assertEquals(1, ProjectRun.in(directory, "check", "warned", "--fail-on-warnings").exitCode());
    assertEquals(0, ProjectRun.in(directory, "check", "round", "--fail-on-warnings").exitCode());
    assertEquals(List.of("error ./b.js"), problems("round", "--cycles"));
  }

  @Test
  void aNameCannotStartAWorkflowCommand() {
    Trees.write(directory, "web/a,b:c.js", "import './%0A\\n::stop-commands::x'");
    String printed =
        ProjectRun.in(
                directory.resolve("web"),
                Map.of("GITHUB_WORKSPACE", ".."),
                "check",
                "--format",
                "github")
            .out();
    assertTrue(printed.startsWith("::error file=web/a%2Cb%3Ac.js,line=1,col=8,"), printed);
    assertContains(printed, "./%250A");
    assertEquals(2, printed.lines().count());
  }

  @Test
  void resolveAndExplainFollowTheProjectOnRequest() {
    Trees.write(
        directory,
        """
        --- package.json
        {}
        --- vite.config.js
        export default { resolve: { alias: { '@': './src' } } }
        --- src/cart.ts
        """);
    Finished byBare = ProjectRun.in(directory, "resolve", "@/cart");
    assertEquals(1, byBare.exitCode());
    assertContains(byBare.err(), "--algorithm project");
    assertFalse(ProjectRun.in(directory, "resolve", "./gone").err().contains("--algorithm"));
    assertContains(
        ProjectRun.in(directory, "resolve", "@/cart", "--algorithm=project").out(),
        "/src/cart.ts\n");
    assertContains(
        ProjectRun.in(directory, "explain", "@/cart", "--algorithm=project").out(),
        "alias in vite.config.js");
    assertEquals(
        2,
        ProjectRun.in(directory, "resolve", "@/cart", "--algorithm=project", "--path", "--json")
            .exitCode());
  }
}
