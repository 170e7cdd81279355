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
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphCommandTest {
  private static final Path SHOP = Path.of("spec/examples/shop");

  @TempDir Path directory;

  private static String graph(Path where, String arguments) {
    Finished finished = ProjectRun.in(where, ("graph " + arguments).split(" "));
    assertEquals(new Finished(0, finished.out(), ""), finished);
    return finished.out();
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/main.ts", "src --why money", "src --cycles"})
  void printsWhatTheManualShows(String arguments) throws IOException {
    String shown = "$ resolvent graph " + arguments + "\n" + graph(SHOP, arguments);
    assertTrue(Files.readString(Path.of("spec/graph.md")).contains(shown), shown);
  }

  @Test
  void jsonListsEachFileOnceAndBuiltinsOnlyAsTargets() {
    Url root =
        Trees.write(
            directory,
            """
            --- m.js
            import 'node:fs'
            require('./gone'); import(x); import './d.json'
            --- d.json
            {}
            """);
    List<JsonObject> modules =
        ProjectRun.objects(JsonValue.parse(graph(directory, "m.js --format json")), "modules");
    assertEquals(
        List.of(root + "m.js", root + "d.json"),
        modules.stream().map(module -> module.string("url")).toList());
    List<JsonObject> imports = ProjectRun.objects(modules.get(0), "imports");
    assertEquals(
        "{\"specifier\":\"node:fs\",\"kind\":\"import\",\"line\":1,\"column\":8,\"url\":\"node:fs\"}",
        imports.get(0).toString());
    assertEquals("MODULE_NOT_FOUND", ((JsonObject) imports.get(1).get("error")).string("code"));
    assertEquals("x", ProjectRun.objects(modules.get(0), "computed").get(0).string("expression"));
    assertEquals(List.of(), ProjectRun.objects(modules.get(1), "imports"));
  }

  @Test
  void eachViewAddsAFieldToTheJson() {
    JsonObject json =
        (JsonObject)
            JsonValue.parse(graph(SHOP, "src/main.ts --format json --by package --why money"));
    assertEquals(
        List.of("shop", "money"),
        ProjectRun.objects(json, "packages").stream().map(it -> it.string("name")).toList());
    assertTrue(json.get("chains").toString().contains("\"specifier\":\"money\""));
    String cycles =
        ((JsonObject) JsonValue.parse(graph(SHOP, "src/main.ts --format json --cycles")))
            .get("cycles")
            .toString();
    assertTrue(cycles.matches("\\[\\[\"[^\"]*/cart.ts\",\"[^\"]*/discount.ts\"]]"), cycles);
  }

  @Test
  void tellsTwoCopiesOfAPackageApart() {
    Trees.write(
        directory,
        "package.json",
        "{\"name\":\"app\"}",
        "m.js",
        "import 'a'; import 'b'; import 'os'",
        "node_modules/a/index.js",
        "import 'b'",
        "node_modules/b/package.json",
        "{\"version\":\"2.0.0\"}",
        "node_modules/b/index.js",
        "",
        "node_modules/a/node_modules/b/package.json",
        "{\"version\":\"1.0.0\"}",
        "node_modules/a/node_modules/b/index.js",
        "import 'a'");
    assertEquals(
        "app\n├── a\n│   └── b@1.0.0\n│       └── a (cycle)\n├── b@2.0.0\n└── node:os\n",
        graph(directory, "m.js --by package"));
    assertEquals(
        "app\n├── a\n├── b@2.0.0\n└── node:os\n", graph(directory, "m.js --by package --shallow"));
    assertEquals(2, graph(directory, "m.js --why b").split("\n\n", -1).length);
    assertTrue(graph(directory, "m.js --why os").endsWith("node:os\n"));
    assertTrue(
        graph(directory, "m.js --why node_modules/a/index.js")
            .startsWith("m.js:1:8 imports 'a'\n"));
    assertEquals(1, ProjectRun.in(directory, "graph", "m.js", "--why", "c").exitCode());
  }

  @Test
  void aLongChainStaysNearTheMargin() {
    for (int i = 0; i < 200; i++)
      Trees.write(directory, i + ".js", "import './" + (i + 1) + ".js'");
    String tree = graph(directory, "0.js");
    assertTrue(tree.contains("✗ ./200.js"));
    assertTrue(tree.lines().allMatch(line -> line.length() < 130));
  }

  @Test
  void picturesMarkBrokenImportsAndCycles() {
    String dot = graph(SHOP, "src/main.ts --format dot");
    assertEquals(
        2, dot.lines().filter(line -> line.contains("->") && line.contains("#d97706")).count());
    assertEquals(
        1, dot.lines().filter(line -> line.contains("->") && line.contains("#dc2626")).count());
    assertEquals(
        2,
        graph(SHOP, "src/main.ts --format dot --cycles")
            .lines()
            .filter(line -> line.contains("label="))
            .count());
    assertTrue(
        graph(SHOP, "src/main.ts --format mermaid").contains("linkStyle 3,7 stroke:#d97706"));
    assertFalse(graph(SHOP, "src/main.ts --no-types").contains("item.ts"));
  }

  @Test
  void namesStayText() {
    Trees.write(directory, "m.js", "import 'a\"]; <b>&lt;\\\\N\\n\\x1b`%%'");
    assertTrue(
        graph(directory, "m.js --format dot")
            .contains("a\\\"]; <b>&amp;lt;\\\\N\\\\n\\\\u001b`%%\""));
    assertTrue(
        graph(directory, "m.js --format mermaid")
            .lines()
            .anyMatch(line -> line.matches("  n1\\(\"(\\w|#\\d+;)+\"\\):::broken")));
    assertEquals(2, graph(directory, "m.js").lines().count());
    assertFalse(graph(directory, "m.js").contains("\u001b"));
  }

  @Test
  void saysSoIfGraphvizIsMissing() {
    Finished finished =
        ProjectRun.in(
            SHOP, Map.of("PATH", directory.toString()), "graph", "src", "--format", "svg");
    assertEquals(new Finished(1, "", finished.err()), finished);
    assertTrue(finished.err().contains("needs Graphviz"), finished.err());
  }

  @Test
  void anOptionalImportIsNotDrawnAsBroken() {
    Trees.write(directory, "m.js", "try { require('absent') } catch {}");
    assertFalse(graph(directory, "m.js").contains("✗"));
    assertFalse(graph(directory, "m.js --format dot").contains("#dc2626"));
    assertFalse(graph(directory, "m.js --format mermaid").contains("broken"));
    assertContains(graph(directory, "m.js --format dot"), "absent");
  }

  @Test
  void cyclesMarkADynamicImportAndLeaveOutWhatIsErased() {
    Trees.write(
        directory,
        """
        --- a.ts
        import('./b'); import { C } from './c'; let c: C
        --- b.ts
        import './a'
        --- c.ts
        import './a'; export class C {}
        """);
    String cycles = graph(directory, "a.ts --cycles");
    assertContains(cycles, "→ b.ts (by import())");
    assertFalse(cycles.contains("c.ts"), cycles);
  }

  @Test
  void bareFollowsEachImportsConditionAndTheAddonsOfTheChosenHosts() {
    Trees.write(
        directory,
        """
        --- package.json
        {"name": "zip", "version": "1.2.0", "imports": {"#io": {"import": "./io.mjs", "require": "./io.cjs"}}}
        --- main.js
        require.addon(); require('#io')
        --- io.cjs
        --- prebuilds/linux-x64/zip.bare
        """);
    assertEquals(
        """
        main.js
        ├── prebuilds/linux-x64/zip.bare (reference)
        └── io.cjs
        """,
        graph(directory, "main.js --algorithm bare --host linux-x64"));
    assertContains(
        graph(directory, "main.js --algorithm bare --host win32-x64 --linked"),
        "linked:zip-1.2.0.dll");
    assertContains(
        ProjectRun.in(directory, "check", "--algorithm", "bare", "--host", "win32-x64").out(),
        "main.js:1:15: error: Cannot find the addon '.'.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          --why p@1.0.0                   | m.js:1:9 requires 'p'
          --why ./gone                    | ✗ MODULE_NOT_FOUND
          --why m.js                      | It is an entry
          --why cup.svg                   | refers to './cup.svg'
          --why p --by package            | └── p@1.0.0
          --why p --format dot            | node_modules/p/index.js
          --cycles                        | In cycles with these, 1 more module:
          --cycles --by package           | No cycles.
          --by package                    | (no package)
          --by package --format json      | "modules":2
          """)
  void eachViewSaysWhatItWasAsked(String flags, String expected) {
    Trees.write(
        directory,
        """
        --- m.js
        require('p'); require('./gone'); require('./a'); require('./b')
        new URL('./cup.svg', import.meta.url)
        --- a.js
        require('./m')
        --- b.js
        require('./m')
        --- cup.svg
        --- node_modules/p/package.json
        {"name": "p", "version": "1.0.0"}
        --- node_modules/p/index.js
        require('./more')
        --- node_modules/p/more.js
        """);
    assertContains(graph(directory, "m.js " + flags), expected);
  }

  @Test
  void jsonHasTheTypeAndTheConditionsOfAnImport() {
    Trees.write(
        directory,
        """
        --- package.json
        {"imports": {"#os": {"ios": "./a.js", "default": "./b.js"}}}
        --- m.mjs
        import '#os'; import d from './d.json' with { type: 'json' }
        --- a.js
        --- b.js
        --- d.json
        {}
        """);
    assertContains(
        graph(directory, "m.mjs --format json --algorithm bare --host ios-arm64,linux-x64"),
        "\"conditions\":[\"import\",\"ios\"]",
        "\"type\":\"json\"");
  }

  @ParameterizedTest
  @CsvSource({"501, 0, maxEdges", "300, 50, maxTextSize"})
  void warnsOfAPictureThatMermaidWillRefuse(int imports, int depth, String setting) {
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < imports; i++)
      source.append("import './" + "deep/".repeat(depth) + i + "'\n");
    Trees.write(directory, "m.js", source.toString());
    Finished finished = ProjectRun.in(directory, "graph", "m.js", "--format", "mermaid");
    assertEquals(0, finished.exitCode());
    assertContains(finished.err(), setting, "--by package");
    assertContains(finished.out(), "n" + imports + "(");
  }

  /** A shell script stands in for Graphviz, after a folder whose "dot" is no program. */
  private Finished drawWith(String script) {
    Trees.write(directory, "m.js", "", "text/dot", "", "bin/dot", "#!/bin/sh\n" + script);
    assertTrue(directory.resolve("bin/dot").toFile().setExecutable(true));
    String path = ":" + directory.resolve("text") + ":" + directory.resolve("bin");
    return ProjectRun.in(directory, Map.of("PATH", path), "graph", "m.js", "--format", "svg");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs a shell script")
  void graphvizGetsTheDotSourceAndItsAnswerOrComplaintIsPrinted() {
    Finished drawn = drawWith("echo $1; cat");
    assertEquals(new Finished(0, "-Tsvg\n" + graph(directory, "m.js --format dot"), ""), drawn);
    Finished failed = drawWith("echo no fonts >&2; exit 3");
    assertEquals(1, failed.exitCode());
    assertContains(failed.err(), "failed with exit code 3: 'no fonts'");
  }
}
