package dev.resolvent.graph;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.host.ClassPathHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.HttpHost;
import dev.resolvent.host.ImageHost;
import dev.resolvent.host.JarHost;
import dev.resolvent.host.PnpHost;
import dev.resolvent.importmap.ImportMap;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.testing.Zips;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedImportMapTest {
  private static final Url APP = Url.parse("file:///app/");

  /** Takes a text block of files, or paths and texts in turn. The first file is the entry. */
  private static GeneratedImportMap.Builder builder(String... files) {
    boolean isBlock = files.length == 1;
    Host host = isBlock ? Trees.app(files[0]) : Trees.app(files);
    String entry = isBlock ? Trees.files(files[0]).keySet().iterator().next() : files[0];
    ModuleGraph graph =
        ModuleGraph.builder(Bundler.browser()).build(host, List.of(APP.resolve(entry)));
    return GeneratedImportMap.builder(graph, host).base(APP);
  }

  private static void assertMap(String expected, GeneratedImportMap.Builder builder) {
    assertEquals(
        JsonValue.parse(expected.replace('\'', '"')).toString(),
        JsonValue.parse(builder.build().toJson()).toString());
  }

  @Test
  void whatABrowserFindsOrNeverLoadsGetsNoEntry() {
    assertMap(
        "{'imports': {}}",
        builder(
            """
            --- main.ts
            import './a.js?v=1'; import type T from 't'; require('r'); import 'data:text/javascript,'
            --- a.js
            --- node_modules/t/index.js
            --- node_modules/r/index.js
            import 'missing'
            """));
  }

  @Test
  void aSecondVersionGetsTheScopeOfThePackageThatNeedsIt() {
    assertMap(
        """
        {'imports': {'a': './node_modules/a/lib/a.js', 'dep': './node_modules/dep/index.js'},
         'scopes': {'./node_modules/a/': {'#own': './node_modules/a/own.js', 'dep': './node_modules/a/node_modules/dep/index.js'}}}""",
        builder(
            """
            --- main.js
            import 'a'; import('dep')
            --- node_modules/a/package.json
            {"main": "lib/a.js", "imports": {"#own": "./own.js"}}
            --- node_modules/a/lib/a.js
            import 'dep'; import '#own'
            --- node_modules/a/own.js
            --- node_modules/a/node_modules/dep/index.js
            --- node_modules/dep/index.js
            """));
  }

  @Test
  void pathsAndBrowserReplacementsAreMapped() {
    assertMap(
        """
        {'imports': {'../lib': '../lib/index.js', '../node.js': '../web.js', '../util': '../util.js', 'fs': 'data:text/javascript,export default {}'}}""",
        builder(
                """
            --- main.js
            import './util'; import './lib'; import './node.js'; import fs from 'fs'
            --- package.json
            {"browser": {"./node.js": "./web.js", "fs": false}}
            --- util.js
            --- lib/index.js
            --- node.js
            --- web.js
            """)
            .base(APP.resolve("public")));
  }

  @Test
  void theEmptyModuleExportsTheNamesThatAreImported() {
    assertMap(
        "{'imports': {'fs': 'data:text/javascript,export default {}; let _; export {_ as from, _ as open, _ as read}'}}",
        builder(
            """
            --- main.js
            import {no} from './a.js'; import fs from 'fs'; import x, {read as r, from, default as d} from 'fs'; export {open} from 'fs'; f(a, b); export * from 'fs'
            --- a.js
            --- package.json
            {"browser": {"fs": false}}
            """));
  }

  @Test
  void theInnermostServedDirectoryDecides() {
    assertMap(
        "{'imports': {'/js/node_modules/a/b.js': 'https://static.example/npm/a/b.js', 'a': 'https://static.example/npm/a/index.js'}}",
        builder(
                """
            --- main.js
            import 'a'; import './node_modules/a/b.js'
            --- node_modules/a/index.js
            import './b.js'
            --- node_modules/a/b.js
            """)
            .serve(APP, "/js")
            .serve(APP.resolve("node_modules"), "https://static.example/npm/"));
    for (String url : List.of("js/", "/js?x", "file:///js/", ""))
      assertThrows(IllegalArgumentException.class, () -> builder("main.js", "").serve(APP, url));
  }

  @Test
  void jarsAreServedUnderTheirOwnPaths() {
    ClassPathHost jars = ClassPathHost.create();
    Url main = jars.root().resolve("node_modules/lit/index.js");
    ModuleGraph graph = ModuleGraph.builder(Bundler.browser()).build(jars, List.of(main));
    assertContains(
        GeneratedImportMap.builder(graph, jars).serveJars("/shop").build().toJson(),
        "\"lit-html\": \"/shop/_static/lit-html/3.3.3/lit-html.js\"");
    for (Host wrapper :
        List.of(
            Host.combine(jars, HttpHost.create().blocking()),
            PnpHost.of(jars),
            ImageHost.builder().outside(jars).build())) {
      assertEquals(
          GeneratedImportMap.builder(graph, jars).serveJars("/shop").build().toJson(),
          GeneratedImportMap.builder(graph, wrapper).serveJars("/shop").build().toJson());
    }
    assertEquals(
        "webjars/marked/18.1.3/",
        jars.packagePaths().get(jars.root().resolve("node_modules/marked/")));
    assertTrue(jars.packagePaths().size() >= 7);
    jars.packagePaths()
        .forEach(
            (directory, path) -> {
              if (jars.exists(directory.resolve("package.json")))
                assertNotNull(
                    getClass().getResource("/META-INF/resources/" + path + "package.json"), path);
            });
  }

  @Test
  void aZipFileMayHoldBothTheApplicationAndAWebJar(@TempDir Path directory) throws IOException {
    Path zip =
        Zips.write(
            directory.resolve("app.zip"),
            Map.of(
                "main.js", "import '@s/a'", "META-INF/resources/webjars/s__a/1.0.0/index.js", ""));
    try (JarHost host = JarHost.open(zip)) {
      ModuleGraph graph =
          ModuleGraph.builder(Bundler.browser())
              .build(host, List.of(host.root().resolve("main.js")));
      assertMap(
          "{'imports': {'@s/a': '/webjars/s__a/1.0.0/index.js'}}",
          GeneratedImportMap.builder(graph, host));
    }
  }

  @Test
  void eachUrlThatIsLoadedGetsAHash() {
    String ofNothing = "sha384-OLBgp1GsljhM2TJ+sbHjaiH9txEUvgdDTAzHv2P24donTt6/529l+9Ua0vFImLlb";
    JsonObject hashes =
        ((JsonObject)
                JsonValue.parse(
                    builder("main.js", "import './a.js'; import './a.js?v=2'", "a.js", "")
                        .integrity()
                        .build()
                        .toJson()))
            .object("integrity");
    assertEquals(Set.of("./main.js", "./a.js", "./a.js?v=2"), hashes.toMap().keySet());
    assertEquals(ofNothing, hashes.string("./a.js?v=2"));
  }

  @Test
  void aHashStandsUnderEachSpellingThatABrowserMayAskFor() {
    Host host = Trees.app("--- vendors~main.js\n--- [id].js");
    List<Url> entries =
        Stream.of("vendors%7Emain.js", "%5Bid%5D.js")
            .map(Url.parse("file:///app/")::resolve)
            .toList();
    String json =
        GeneratedImportMap.builder(ModuleGraph.builder(Node.esm()).build(host, entries), host)
            .base(Url.parse("file:///app/"))
            .integrity()
            .build()
            .toJson();
    assertEquals(
        Set.of("./vendors~main.js", "./vendors%7Emain.js", "./[id].js", "./%5Bid%5D.js"),
        ((JsonObject) JsonValue.parse(json)).object("integrity").toMap().keySet());
  }

  @Test
  void namesStayText() {
    String name = "#</script><!--&\"\u00e9\u2028";
    String json =
        builder(
                """
        --- main.js
        import %1$s
        --- package.json
        {"imports": {%1$s: "./a.js"}}
        --- a.js
        """
                    .formatted(new JsonString(name)))
            .build()
            .toJson();
    assertTrue(json.matches("[\\n -~&&[^<>&]]*"), json);
    assertEquals(APP.resolve("a.js"), ImportMap.parse(json, APP).resolve(name, APP));
  }

  @Test
  void whatNoMapCanMendIsAWarning() {
    List<String> warnings =
        builder(
                """
            --- main.js
            import 'old'; import 'old'; import './a.css'; import './b.json' with {type: 'json'}; import './c.ts'; import './d.ts'; import 'both'; try { await import('absent') } catch {} import(name); import 'https://example.com/x.js'
            --- node_modules/old/index.js
            module.exports = require('gone')
            --- node_modules/both/index.js
            if (isNode) import('./node.js')
            --- node_modules/both/node.js
            import 'node:fs'
            --- a.css
            --- b.json
            {}
            --- c.ts
            --- d.ts
            """)
            .build()
            .warnings();
    assertContains(
        String.join("\n", warnings),
        "main.js:1:8: file:///app/node_modules/old/index.js is CommonJS",
        "a.css needs",
        "c.ts is not JavaScript",
        "'absent'",
        "'name' is computed",
        "x.js was not read",
        "built into Node.js");
    assertEquals(7, warnings.size(), warnings::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {".yarn/cache/p.zip/node_modules/p/", ".yarn/__virtual__/p-virtual-1/0/p/"})
  void pathsThatOnlyYarnCanOpenGetOneWarning(String folder) {
    List<String> warnings =
        builder(
                "main.js",
                "import './" + folder + "a.js'",
                folder + "a.js",
                "import './b.js'",
                folder + "b.js",
                "")
            .build()
            .warnings();
    assertEquals(1, warnings.size(), warnings::toString);
    assertContains(warnings.get(0), folder + "a.js is no file on the disk", "nodeLinker");
  }

  @Test
  void aRequiredImportThatCannotBeMappedIsAnError() {
    assertFails(
        MODULE_NOT_FOUND,
        builder("main.js", "import 'x';\nimport('y')")::build,
        "main.js:1:8",
        "main.js:2:8");
    assertFails(
        INVALID_MODULE_SPECIFIER,
        builder("main.js", "import './lib/'", "lib/index.js", "")::build,
        "final slash");
    assertFails(
        MODULE_NOT_FOUND, builder("main.js", "import 'x';".repeat(25))::build, "and 5 more");
  }

  @Test
  void anEmptyModuleHasTheTypeAndTheNamesThatItsImportsAskFor() {
    assertMap(
        """
        {'imports': {'a': 'data:application/json,{}', 'b': 'data:text/css,',
         'c': 'data:text/javascript,export default {}; let _; export {_ as %22x%23y%22}'}}""",
        builder(
            """
            --- main.js
            import a from 'a' with { type: 'json' }; import b from 'b' with { type: 'css' }
            import { 'x#y' as c } from 'c'
            --- package.json
            {"browser": {"a": false, "b": false, "c": false}}
            """));
  }

  @Test
  void aBaseMustBeOnTheDisk() {
    assertThrows(
        IllegalArgumentException.class,
        () -> builder("main.js", "").base(Url.parse("https://example.com/")));
  }

  @Test
  void aModuleOnAServerThatWasNotReadHasNoHash() {
    GeneratedImportMap map =
        builder("main.js", "import 'https://example.com/a.js'").integrity().build();
    assertEquals(
        List.of(
            "https://example.com/a.js was not read, so the map has no entries for its imports.",
            "https://example.com/a.js was not read, so the map has no hash for it."),
        map.warnings());
  }

  @Test
  void aModuleBeyondTheBoundaryOfTheGraphIsAWarning() {
    Host host = Trees.app("main.js", "import './a.js'", "a.js", "import 'b'");
    ModuleGraph graph =
        ModuleGraph.builder(Bundler.browser())
            .follow(url -> false)
            .build(host, List.of(APP.resolve("main.js")));
    assertEquals(
        List.of("file:///app/a.js was not read, so the map has no entries for its imports."),
        GeneratedImportMap.builder(graph, host).base(APP).build().warnings());
  }

  @Test
  void anEntryThatIsMissingOrThatNoBrowserCanFetchIsAnError() {
    Host host = Trees.app("main.js", "");
    ModuleGraph.Builder graphs = ModuleGraph.builder(Bundler.browser());
    ModuleGraph missing = graphs.build(host, List.of(APP.resolve("gone.js")));
    assertFails(MODULE_NOT_FOUND, GeneratedImportMap.builder(missing, host)::build, "gone.js");
    ModuleGraph foreign = graphs.build(host, List.of(Url.parse("bundle://app/a.js")));
    assertFails(
        INVALID_REQUEST,
        GeneratedImportMap.builder(foreign, host)::build,
        "cannot fetch bundle://app/a.js");
  }
}
