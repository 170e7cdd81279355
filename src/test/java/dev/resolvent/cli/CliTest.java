package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.resolvent.bare.BareAddon;
import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
  @TempDir Path directory;
  private Url root;
  private boolean onTerminal;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void writeProject() {
    root =
        Trees.write(
            directory,
            """
            --- package.json
            {"imports":{"#x":{"browser":"./b.js","import":"./src/x.js"}}}
            --- src/x.js
            --- b.js
            --- extra/e.js
            --- map.json
            {"mapped":"./b.js"}
            --- node_modules/@s/a/package.json
            {"engines":{"bare":">=2"}}
            --- node_modules/@s/a/index.js
            """);
  }

  private Finished run(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(out, err, onTerminal, environment);
    int exitCode =
        new Cli(InputStream.nullInputStream(), terminal, root.toPath().toString(), environment)
            .run(arguments);
    return new Finished(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ./x --from src/main.js | src/x.js
      ./x --from src | src/x.js
      --from=src ./x | src/x.js
      @s/a | node_modules/@s/a/index.js
      '#x' | src/x.js
      --conditions worker,browser #x | b.js
      --conditions worker --conditions browser #x --algorithm node-cjs | b.js
      mapped --imports map.json | b.js
      ./src --directories | src/
      --directories=false -- ./src/x | src/x.js
      fs --builtins fs --builtin-protocol host: | host:fs
      later --defer later | deferred:later
      fs --algorithm node-esm | node:fs
      """)
  void resolvesUnderItsFlags(String arguments, String expected) {
    assertEquals(
        new Finished(0, root.resolve(expected) + "\n", ""),
        run(("resolve " + arguments).split(" ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --host linux-x64 | addon/prebuilds/linux-x64/a.bare
      --host darwin-x64,darwin-arm64,linux-x64 | addon/prebuilds/darwin-universal/a.node addon/prebuilds/linux-x64/a.bare
      --host linux-x64 --host win32-x64 --linked | linked:liba.1.0.0.so linked:a-1.0.0.dll
      --host linux-x64,win32-x64 --linked --extensions .bare --linked-protocol app: | addon/prebuilds/linux-x64/a.bare app:a-1.0.0.dll
      --builtins a@1.0.0 | builtin:a@1.0.0
      """)
  void printsAnAddonForEachHost(String flags, String expected) {
    Trees.write(
        directory,
        """
      --- addon/package.json
      {"name": "a", "version": "1.0.0"}
      --- addon/prebuilds/linux-x64/a.bare
      --- addon/prebuilds/darwin-universal/a.node
      """);
    Finished finished = run(("resolve ./addon --algorithm bare-addon " + flags).split(" "));
    assertEquals(expected, finished.out().replace(root.toString(), "").replace('\n', ' ').strip());
    assertEquals(0, finished.exitCode());
  }

  @Test
  void findsTheAddonOfThisSystemByDefault() {
    String prebuild = "prebuilds/" + BareAddon.localHost() + "/a.bare";
    Trees.write(directory, "package.json", "{\"name\":\"a\"}", prebuild, "");
    assertEquals(root + prebuild + "\n", run("resolve", ".", "--algorithm", "bare-addon").out());
  }

  @Test
  void readsNodePath() {
    environment.put("NODE_PATH", "none" + File.pathSeparator + directory.resolve("extra"));
    assertEquals(root + "extra/e.js\n", run("resolve", "e", "--algorithm", "node-cjs").out());
  }

  @Test
  void looksUpSubpathsInTheNearestManifest() {
    assertEquals(
        new Finished(0, "./b.js\n", ""),
        run("resolve", "#x", "--algorithm", "imports", "--browser", "--from", "src"));
    assertEquals(
        new Finished(1, "{\"target\":null}\n", ""),
        run("resolve", ".", "--algorithm", "exports", "--json"));
  }

  @Test
  void anImportThatFailsExitsWithOne() {
    Finished missing = run("resolve", "./none");
    assertEquals(List.of(1, ""), List.of(missing.exitCode(), missing.out()));
    assertContains(missing.err(), "MODULE_NOT_FOUND", "\n  ./none.js");

    Finished refused = run("resolve", "@s/a", "--engines", "bare=1.0.0", "--json");
    assertEquals(1, refused.exitCode());
    assertEquals(
        "UNSUPPORTED_ENGINE",
        ((JsonObject) JsonValue.parse(refused.out())).object("error").string("code"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      resolve | SPECIFIER
      resolv a | Did you mean
      resolve a b | 'b'
      resolve a --form x | --form
      resolve a --from | --from
      resolve a --from x --from y | only once
      resolve a --from --json | --from
      resolve a --algorithm deno | choose from bare
      resolve a --algorithm node-esm --extensions .js | --extensions is not for node-esm
      resolve a --engines bare | NAME=VERSION
      resolve a --imports none.json | not a file
      """)
  void badUsageExitsWithTwo(String arguments, String complaint) {
    Finished finished = run(arguments.split(" "));
    assertEquals(List.of(2, ""), List.of(finished.exitCode(), finished.out()));
    assertContains(finished.err(), complaint, "--help");
  }

  @Test
  void helpHasExamplesAndEveryFlag() {
    assertEquals(2, run().exitCode());
    assertContains(run("--help").out(), "Examples:", "explain", "batch", "Exit codes");
    for (Flag flag : Flag.values()) {
      Command command =
          Arrays.stream(Command.values()).filter(it -> it.takes(flag)).findFirst().orElseThrow();
      assertContains(run(command.id(), "--help").out(), flag.spelling);
    }
  }

  @Test
  void explainShowsEachQuestionItsAnswerAndTheResult() {
    String expected =
        """
        Resolving '#x' from ./src/ as node-esm
          package   missing ./src/package.json  (package scope)
          package   read    ./package.json  (package scope)
          candidate found   ./src/x.js  (conditions import)
          realPath  same    ./src/x.js
          package   missing ./src/package.json  (package scope)
          package   read    ./package.json  (package scope)
        Resolved ROOTsrc/x.js (undetermined)
        """;
    assertEquals(
        new Finished(0, expected.replace("ROOT", root.toString()), ""),
        run("explain", "#x", "--from", "src", "--algorithm", "node-esm"));
    assertContains(
        run("explain", "./none", "--json").out(), "\"answer\":\"missing\",\"reason\":\"file\"");
    assertEquals(1, run("explain", "./none").exitCode());
  }

  @Test
  void colourIsOnlyForATerminalThatWantsIt() {
    assertFalse(run("explain", "#x").out().contains("\u001b"));
    onTerminal = true;
    assertContains(run("explain", "#x").out(), "\u001b[32mResolved");
    environment.put("NO_COLOR", "1");
    assertFalse(run("explain", "#x").out().contains("\u001b"));
  }

  @Test
  void controlCharactersReachTheTerminalEscaped() {
    String hostile = "\u001b]0;x\u0007\u009b\r\u202e";
    Trees.write(
        directory,
        "package.json",
        JsonValue.of(Map.of("main", hostile, "imports", Map.of("#a", Map.of(hostile, hostile))))
            .toString());
    for (String command : List.of("resolve", "explain")) {
      for (List<String> rest :
          List.of(
              List.of(hostile),
              List.of("./"),
              List.of("#a", "--conditions", hostile + "x"),
              List.of(hostile, "--json"),
              List.of("a", "--" + hostile))) {
        Finished finished =
            run(Stream.concat(Stream.of(command), rest.stream()).toArray(String[]::new));
        String shown = finished.out() + finished.err();
        assertFalse(
            shown.isEmpty()
                || shown.chars().anyMatch(c -> hostile.indexOf(c) >= 0 && (c < ' ' || c > '~')),
            shown);
      }
    }
  }

  @Test
  void nodeImportsFromTheRealPathOfAModule() throws IOException {
    Trees.write(
        directory, "store/node_modules/p/index.js", "", "store/node_modules/q/index.js", "");
    Files.createSymbolicLink(
        directory.resolve("node_modules/p"), Path.of("../store/node_modules/p"));
    String command = "resolve q --algorithm node-esm --from node_modules/p/index.js";
    assertEquals(root + "store/node_modules/q/index.js\n", run(command.split(" ")).out());
    assertEquals(1, run((command + " --preserve-symlinks").split(" ")).exitCode());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bare", "node", "node-esm", "typescript"})
  void theImporterIsKnownByItsRealPath(String algorithm) throws IOException {
    Trees.write(
        directory,
        """
        --- node_modules/.store/node_modules/outer/index.d.ts
        --- node_modules/.store/node_modules/inner/package.json
        {}
        --- node_modules/.store/node_modules/inner/index.js
        """);
    Files.createSymbolicLink(
        directory.resolve("node_modules/outer"), Path.of(".store/node_modules/outer"));
    for (String from : List.of("node_modules/outer/index.d.ts", "node_modules/outer/new/m.js")) {
      Finished found = run("resolve", "inner", "--from", from, "--algorithm", algorithm);
      assertEquals(
          root + "node_modules/.store/node_modules/inner/index.js\n", found.out(), found.err());
    }
  }

  @Test
  void nodeGoesByTheFormatOfTheImporter() {
    Trees.write(directory, "esm/package.json", "{\"type\":\"module\"}");
    Map.of("m.js", 0, "m.mjs", 1, "esm/m.js", 1, "esm/m.cjs", 0, "esm/node_modules/m.js", 0)
        .forEach(
            (from, exitCode) ->
                assertEquals(
                    exitCode,
                    run("resolve", root.toPath() + "/b", "--from", from, "--algorithm", "node")
                        .exitCode(),
                    from));
  }

  @Test
  void withoutATypeTheImportersSourceDecidesUnderNode() {
    Trees.write(
        directory,
        """
        --- plain/package.json
        {}
        --- plain/x.js
        --- plain/esm.js
        export {}
        --- plain/cjs.js
        exports.a = 1
        """);
    assertEquals(
        1, run("resolve", "./x", "--from", "plain/esm.js", "--algorithm", "node").exitCode());
    assertEquals(
        0, run("resolve", "./x", "--from", "plain/cjs.js", "--algorithm", "node").exitCode());
  }

  @Test
  void printsAPathOnRequest() {
    Trees.write(directory, "a b.js", "");
    assertEquals(
        root.toPath().resolve("a b.js") + "\n", run("resolve", "./a b.js", "--path").out());
    assertEquals("node:fs\n", run("resolve", "fs", "--path", "--algorithm", "node").out());
  }

  @Test
  void aBuiltInUnderBarePointsToTheFlag() {
    assertContains(run("resolve", "node:fs").err(), "add --builtins fs");
    assertEquals("builtin:fs\n", run("resolve", "node:fs", "--builtins", "fs").out());
  }

  @Test
  void explainsWhichTsconfigApplies() {
    Trees.write(directory, "tsconfig.json", "{\"include\":[\"src\"]}");
    assertContains(
        run(
                "explain",
                "./x",
                "--from",
                "src/m.ts",
                "--algorithm",
                "typescript",
                "--ts-version",
                "6")
            .out(),
        "Note The options come from ./tsconfig.json, because its \"include\" pattern 'src'",
        "bundler import");
  }

  @Test
  void bundlerFlagsLieOverAFileOfOptionsAndThatOverThePreset() {
    Trees.write(
        directory,
        """
        --- config/resolve.json
        {"alias": {"@": "../extra", "~": "../extra"}, "mainFiles": ["x"]}
        """);
    Function<String, String> resolve =
        specifier ->
            run(
                    "resolve",
                    specifier,
                    "--algorithm",
                    "bundler",
                    "--options",
                    "config/resolve.json",
                    "--alias",
                    "@=./src",
                    "--alias",
                    "fs=false")
                .out();
    assertEquals(root + "src/x.js?raw\n", resolve.apply("@?raw"));
    assertEquals(root + "extra/e.js\n", resolve.apply("~/e"));
    assertEquals("empty:\n", resolve.apply("fs"));
    assertEquals(root + "b.js\n", resolve.apply("#x"));
    assertEquals(
        root + "src/x.js\n",
        run("resolve", "#x", "--algorithm", "bundler", "--preset", "node").out());
  }

  @Test
  void takesAPackageMapAndAVersionOfNode() {
    Trees.write(
        directory,
"""
--- config/map.json
{"packages": {"app": {"url": "..", "dependencies": {"p": "p"}}, "p": {"url": "../store/p"}}}
--- config/resolve.json
{"packageMap": {"configFile": "map.json"}, "restrictions": [{"path": "../store"}]}
--- store/p/index.js
""");
    String found = root + "store/p/index.js\n";
    for (String algorithm : List.of("node", "node-esm", "bundler")) {
      assertEquals(
          found,
          run("resolve", "p", "--algorithm", algorithm, "--package-map", "config/map.json").out());
    }
    assertEquals(
        found,
        run("resolve", "p", "--algorithm", "bundler", "--options", "config/resolve.json").out());
    assertEquals(
        "node:ffi\n",
        run("resolve", "node:ffi", "--algorithm", "node-cjs", "--node-version", "26").out());
  }
}
