package dev.resolvent.graph;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bare.Bare;
import dev.resolvent.bare.BareRuntime;
import dev.resolvent.host.DiskHost;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonValue;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BareGraphTest {
  private static final String APP = "file:///app/";
  private static final BareRuntime LINUX = BareRuntime.create().forHosts("linux-x64");

  private static BareGraph graph(BareRuntime runtime, String files) {
    return BareGraph.of(runtime, Trees.app(files), List.of(Url.parse(APP + "main.js")));
  }

  private static String shown(Object value) {
    return value.toString().replace(APP, "").replace("\"", "");
  }

  private static String resolutionsOfMain(BareGraph graph) {
    return shown(
        graph.files().stream()
            .filter(file -> file.url().name().equals("main.js"))
            .findFirst()
            .orElseThrow()
            .resolutions());
  }

  private static String types(BareGraph graph) {
    assertEquals(List.of(), graph.errors());
    return shown(graph.files().stream().map(file -> file.url() + " " + file.type()).toList());
  }

  @Test
  void aSpecifierThatEndsInDotsLeadsIntoItsDirectory() {
    BareGraph graph = graph(LINUX, "--- main.js\nrequire('./lib/x/..')\n--- lib/index.js");
    assertEquals("{./lib/x/..:lib/index.js}", resolutionsOfMain(graph));
  }

  @Test
  void moduleRequireIsFollowedLikeRequire() {
    BareGraph graph = graph(LINUX, "--- main.js\nmodule.require('./a')\n--- a.js");
    assertEquals("{./a:a.js}", resolutionsOfMain(graph));
  }

  @Test
  void eachImportHasItsOwnCondition() {
    BareGraph graph =
        graph(
            LINUX,
            """
        --- main.js
        require('dual'); import('dual'); require.asset('dual')
        --- node_modules/dual/package.json
        {"exports": {"import": "./a.mjs", "require": "./a.cjs", "asset": "./a.txt"}}
        --- node_modules/dual/a.mjs
        --- node_modules/dual/a.cjs
        --- node_modules/dual/a.txt
        """);
    assertEquals(
        "{dual:{require:node_modules/dual/a.cjs,import:node_modules/dual/a.mjs,asset:node_modules/dual/a.txt}}",
        resolutionsOfMain(graph));
  }

  @Test
  void typeScriptNeedsNoExtensionAndItsTypesAreNotLoaded() {
    assertEquals(
        "[main.js SCRIPT, typed.mts MODULE]",
        types(
            graph(
                LINUX,
                """
        --- main.js
        require('./typed')
        --- typed.mts
        import type { A } from './absent'
        """)));
  }

  @Test
  void eachHostGetsItsPrebuildWithTheFilesBesideIt() {
    BareGraph graph =
        graph(
            BareRuntime.create().forHosts("linux-x64", "darwin-arm64"),
            """
        --- package.json
        {"name": "zip"}
        --- main.js
        require.addon()
        --- prebuilds/linux-x64/zip.bare
        --- prebuilds/linux-x64/zip/libz.so
        --- prebuilds/darwin-universal/zip.bare
        --- prebuilds/win32-x64/zip.bare
        """);
    assertEquals(
        "[prebuilds/darwin-universal/zip.bare, prebuilds/linux-x64/zip.bare, prebuilds/linux-x64/zip/libz.so]",
        shown(graph.addons()));
  }

  @Test
  void assetsAreTakenByNameByDirectoryAndByPatternButNeverScanned() {
    BareGraph graph =
        graph(
            LINUX,
            """
        --- package.json
        {"assets": ["data/*.txt", "!data/secret.txt", {"win32": "win.ico", "linux": "tux.png"}]}
        --- main.js
        require.asset('./page.js'); require.asset('./fonts')
        --- page.js
        require('./absent')
        --- fonts/deep/a.woff
        --- data/a.txt
        --- data/a.csv
        --- data/secret.txt
        --- win.ico
        --- tux.png
        """);
    assertEquals(List.of(), graph.errors());
    assertEquals("[data/a.txt, fonts/deep/a.woff, page.js, tux.png]", shown(graph.assets()));
  }

  @Test
  void aManifestThatIsImportedKeepsItsAssets() {
    BareGraph graph =
        graph(
            LINUX,
            """
        --- package.json
        {"assets": ["a.txt"]}
        --- main.js
        require('./package.json')
        --- a.txt
        """);
    assertEquals("[a.txt]", shown(graph.assets()));
  }

  @Test
  void aTypeAttributeDecidesWhetherAFileIsScanned() {
    assertEquals(
        "[code.txt SCRIPT, last.json JSON, main.js SCRIPT, text.js TEXT]",
        types(
            graph(
                LINUX,
                """
        --- main.js
        require('./text.js', { with: { type: 'text' } }); require('./code.txt', { with: { type: 'script' } })
        --- text.js
        require('./absent')
        --- code.txt
        require('./last')
        --- last.json
        1
        """)));
  }

  @Test
  void anImportsAttributeHoldsForAllThatItsModuleReaches() {
    assertEquals(
        "[a.js SCRIPT, b.js SCRIPT, main.js SCRIPT, map.json JSON, shim.js SCRIPT]",
        types(
            graph(
                LINUX,
                """
        --- main.js
        require('./a', { with: { imports: './map.json' } })
        --- map.json
        {"fs": "./shim.js"}
        --- a.js
        require('./b')
        --- b.js
        require('fs')
        --- shim.js
        """)));
  }

  @Test
  void everyFailureIsKeptWithItsCode() {
    BareGraph graph =
        graph(
            LINUX,
            """
        --- package.json
        {"name": "zip"}
        --- main.js
        require.addon(); require.asset('./absent')
        require('./a', { with: { imports: './list.json' } })
        require('data:image/png,a'); require('data:text/javascript;charset=latin1,1')
        --- list.json
        []
        --- a.js
        """);
    assertEquals(
        List.of(
            MODULE_NOT_FOUND,
            MODULE_NOT_FOUND,
            INVALID_PACKAGE_CONFIGURATION,
            INVALID_MODULE_SPECIFIER,
            INVALID_MODULE_SPECIFIER),
        graph.errors().stream().map(ResolveException::code).toList());
    assertTrue(graph.modules().module(Url.parse(APP + "a.js")).isPresent());
  }

  @Test
  void aDataUrlIsAModule() {
    assertEquals(
        "[data:text/javascript,require(%22a.js%22) SCRIPT, a.js SCRIPT, main.js SCRIPT]",
        types(
            graph(
                LINUX,
                """
        --- main.js
        require('data:text/javascript,require(%22file:///app/a.js%22)')
        --- a.js
        """)));
  }

  @Test
  void aLinkToADirectoryAboveEndsTheListingOfAssets(@TempDir Path folder) throws IOException {
    Url root =
        Trees.write(
            folder,
            """
        --- main.js
        require.asset('./data')
        --- data/a.txt
        """);
    Files.createSymbolicLink(folder.resolve("data/again"), folder.resolve("data"));
    BareGraph graph = BareGraph.of(LINUX, DiskHost.create(), List.of(root.resolve("main.js")));
    assertEquals(List.of(root.resolve("data/a.txt")), graph.assets());
  }

  @Test
  void aPreresolvedManifestThatIsMissingStaysInTheResolutions() {
    Bare rules =
        BareRuntime.moduleRules()
            .resolutions(Map.of(APP + "main.js", Map.of("#package", APP + "package.json")))
            .build();
    BareGraph graph = graph(BareRuntime.of(rules), "--- main.js");
    assertEquals("[main.js SCRIPT]", types(graph));
    assertEquals("{#package:package.json}", resolutionsOfMain(graph));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      data:,1                                     |        | SCRIPT
      data:text/javascript,1                      | module | MODULE
      data:text/javascript;charset=UTF-8,1        |        | SCRIPT
      data:application/json,1                     |        | JSON
      data:application/json,1                     | json   | JSON
      data:text/plain,a                           |        | TEXT
      data:application/octet-stream;base64,AQ     |        | BINARY
      data:text/javascript;base64,MSsxx           |        | SCRIPT
      data:text/javascript                        |        | SCRIPT
      data:text/javascript,1                      | json   | does not fit
      data:text/plain,a                           | binary | does not fit
      data:text/javascript,%FF                    |        | do not spell UTF-8
      """)
  void aDataUrlGetsItsTypeFromItsMediaType(String url, String asked, String expected) {
    String attribute = asked == null ? "" : ", { with: { type: '" + asked + "' } }";
    BareGraph graph = graph(LINUX, "--- main.js\nrequire('" + url + "'" + attribute + ")");
    if (expected.contains(" ")) assertContains(graph.errors().get(0).getMessage(), expected);
    else assertEquals("[" + url + " " + expected + ", main.js SCRIPT]", types(graph));
  }

  @ParameterizedTest
  @CsvSource({
    "a.bundle, BUNDLE",
    "a.bin, BINARY",
    "a.txt, TEXT",
    "a.node, ADDON",
    "a.js, MODULE",
    "a.odd, SCRIPT"
  })
  void aFileGetsItsTypeFromItsExtension(String name, String type) {
    String files = "--- package.json\n{\"type\": \"module\"}\n--- main.js\nimport './%s'\n--- %s";
    assertEquals(
        "[" + name + " " + type + ", main.js MODULE, package.json JSON]",
        types(graph(LINUX, files.formatted(name, name))));
  }

  private static BareGraph preresolved(String entries, String files) {
    JsonValue map = JsonValue.parse(entries.replace("~", APP).replace('\'', '"'));
    Bare rules =
        BareRuntime.moduleRules().builtins("fs").resolutions(Map.of(APP + "main.js", map)).build();
    return graph(BareRuntime.of(rules).forHosts("linux-x64"), files);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'x': '~a.js'}                                                | {x:a.js}
      {'x': './a.js'}                                               | {x:a.js}
      {'x': 'builtin:fs'}                                           | {x:builtin:fs}
      {'x': '~a.js', 'unasked': '~b.js', 'relative': './b.js'}      | {x:a.js,unasked:b.js}
      {'x': {'linux': '~a.js', 'win32': '~b.js'}}                   | {x:{linux:a.js,win32:b.js}}
      {'x': {'default': '~a.js', 'win32': '~b.js'}}                 | {x:{win32:b.js,default:a.js}}
      {'x': {'ios': '~a.js', 'win32': '~b.js', 'default': '~a.js'}} | {x:{win32:b.js,default:a.js}}
      {'x': {'require': '~a.js', 'asset': '~data'}}                 | {x:{require:a.js,asset:data/}}
      {'x': '~a.js', '#package': '~other.json'}                     | {#package:other.json,x:a.js}
      """)
  void whatWasResolvedAheadOfTimeIsFollowedForEveryCondition(String entries, String expected) {
    BareGraph graph =
        preresolved(
            entries,
            "--- main.js\nrequire('x')\n--- a.js\n--- b.js\n--- data/c.txt\n--- other.json\n{}");
    assertEquals(List.of(), graph.errors());
    assertEquals(expected, resolutionsOfMain(graph));
  }

  @Test
  void aPreresolvedFileMustExist() {
    BareGraph graph = preresolved("{'x': '~gone.js'}", "--- main.js\nrequire('x')");
    assertContains(
        graph.errors().get(0).getMessage(), "lead to " + APP + "gone.js, which does not exist");
  }

  @Test
  void whatTheRuntimeSuppliesIsNoFile() {
    BareRuntime runtime =
        BareRuntime.of(BareRuntime.moduleRules().builtins("fs").defer("later").build())
            .forHosts("linux-x64")
            .withLinkedAddons()
            .withLinkedProtocol("lib:");
    BareGraph graph =
        graph(
            runtime,
            """
            --- package.json
            {"name": "zip"}
            --- main.js
            require('fs'); require('later'); require.addon(); require.asset(name)
            """);
    assertEquals("[main.js SCRIPT, package.json JSON]", types(graph));
    assertEquals(
        "{#package:package.json,fs:builtin:fs,later:deferred:later,.:lib:libzip.so}",
        resolutionsOfMain(graph));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ./map.json                                   | {"imports": {"fs": "./shim.js"}} |
      data:application/json,{"fs":"./shim.js"}     | {}                               |
      ./map.json                                   | {                                | Cannot read file:///app/map.json
      ./map.json                                   | {"imports": 1}                   | holds no JSON object
      """)
  void anImportsAttributeNamesAMap(String place, String text, String error) {
    String files =
        "--- main.js\nrequire('./a', { with: { imports: '%s' } })\n--- map.json\n%s\n--- a.js\nrequire('fs')\n--- shim.js";
    BareGraph graph = graph(LINUX, files.formatted(place, text));
    if (error == null) assertContains(types(graph), "shim.js SCRIPT");
    else assertContains(graph.errors().toString(), error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {                          | Cannot read file:///app/package.json
      {"assets": "http://[/*"}   | is no valid URL
      """)
  void aBrokenManifestIsReportedOnce(String manifest, String error) {
    BareGraph graph = graph(LINUX, "--- main.js\n--- package.json\n" + manifest);
    assertEquals(1, graph.errors().size());
    assertContains(graph.errors().get(0).getMessage(), error);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gone.js", "gone.json"})
  void aMissingEntryIsAnError(String name) {
    BareGraph graph = BareGraph.of(LINUX, Trees.app("--- main.js"), List.of(Url.parse(APP + name)));
    assertEquals(
        List.of(MODULE_NOT_FOUND), graph.errors().stream().map(ResolveException::code).toList());
  }
}
