package dev.resolvent.pack;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.project.Project;
import dev.resolvent.testing.NeedsSwc4j;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a browser's pack holds and reports. {@code BrowserPackLive} runs such packs. */
class BrowserPackTest {
  private static final String SHOP =
      """
      --- package.json
      {"name": "shop"}
      --- package-lock.json
      {}
      --- server.js
      import 'node:fs'
      --- main.js
      import './a.js'; import lib from 'lib'; import('./later.js')
      --- a.js
      export const a = 1
      --- later.js
      export {}
      --- node_modules/lib/package.json
      {"name": "lib", "version": "1.0.0", "browser": {"./node.js": "./web.js"}}
      --- node_modules/lib/LICENSE
      Free to use
      --- node_modules/lib/index.js
      require('./node.js')
      module.exports = process.env.NODE_ENV === 'production' ? require('./fast') : require('./kind')
      --- node_modules/lib/node.js
      --- node_modules/lib/web.js
      --- node_modules/lib/fast.js
      --- node_modules/lib/kind.js
      """;

  @TempDir Path out;

  private PackResult pack(String files, UnaryOperator<BrowserPack> settings, String... entries) {
    try (Project project =
        Project.builder(Trees.app(files), Url.parse("file:///app/")).entries(entries).open()) {
      return settings.apply(BrowserPack.of(project)).writeTo(out);
    }
  }

  private PackResult pack(String files) {
    return pack(files, pack -> pack, "main.js");
  }

  private Map<String, String> written() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(out)) {
      for (Path file : walk.filter(Files::isRegularFile).toList())
        files.put(out.relativize(file).toString().replace('\\', '/'), Files.readString(file));
    }
    return files;
  }

  private static List<String> withoutHashes(Stream<String> paths) {
    return paths.map(path -> path.replaceAll("-[0-9a-f]{12}\\b", "-#")).toList();
  }

  private List<String> names() throws IOException {
    return withoutHashes(written().keySet().stream());
  }

  @Test
  void itHoldsWhatTheEntryReachesInABrowser() throws IOException {
    assertEquals(List.of(), pack(SHOP).warnings());
    assertEquals(
        List.of(
            "a-#.js",
            "entries.json",
            "head.html",
            "importmap.json",
            "later-#.js",
            "main-#.js",
            "packages/lib/LICENSE",
            "packages/lib/fast-#.js",
            "packages/lib/index-#.js",
            "packages/lib/index.js.import-#.js",
            "packages/lib/web-#.js",
            "resolvent-pack.json",
            "resolvent/runtime-#.js"),
        names());
    assertFalse(written().toString().contains("/app/"));
  }

  @Test
  void onlyStaticImportsArePreloaded() throws IOException {
    pack(SHOP, pack -> pack.base("/assets"), "main.js");
    JsonObject entry =
        (JsonObject) ((JsonObject) JsonValue.parse(written().get("entries.json"))).get("main.js");
    assertContains(
        entry.get("modulepreload").toString(), "/assets/a-", "/assets/packages/lib/fast-");
    assertFalse(entry.toString().contains("later"));
    assertContains(
        written().get("head.html"), "<script type=\"module\" src=\"" + entry.string("url"));
    assertContains(
        written().get("importmap.json"), "\"/assets/later.js\": \"/assets/later-", "sha384-");
  }

  @Test
  void aChangeRenamesOnlyTheFileThatHasChanged() throws IOException {
    pack(SHOP);
    Map<String, String> before = written();
    pack(SHOP);
    assertEquals(before, written());
    pack(SHOP.replace("fast.js\n", "fast.js\npatched()\n").replace("1.0.0", "1.0.1"));
    assertEquals(
        List.of("packages/lib/fast-#.js"),
        withoutHashes(written().keySet().stream().filter(path -> !before.containsKey(path))));
    assertEquals(before.size(), written().size());
  }

  @Test
  void theModeChoosesBranchesAndConditions() throws IOException {
    String files =
        SHOP.replace("export const a = 1", "import 'moody'")
            + """
            --- node_modules/moody/package.json
            {"exports": {"development": "./slow.js", "production": "./quick.js"}}
            --- node_modules/moody/slow.js
            export {}
            --- node_modules/moody/quick.js
            export {}
            """;
    pack(files);
    assertTrue(names().contains("packages/moody/quick-#.js"), names().toString());
    pack(files, pack -> pack.nodeEnv("development"), "main.js");
    assertTrue(names().containsAll(List.of("packages/lib/kind-#.js", "packages/moody/slow-#.js")));
    assertFalse(names().contains("packages/lib/fast-#.js"));
  }

  @Test
  @NeedsSwc4j
  void aliasesAndPathsApplyAndTypesAreLeftOut() throws IOException {
    pack(
        """
        --- package.json
        {}
        --- vite.config.js
        export default { resolve: { alias: { '~ui': './ui' } } }
        --- tsconfig.json
        {"compilerOptions": {"paths": {"@/*": ["./lib/*"]}}}
        --- main.ts
        import type { T } from 'dual'; import { v } from 'dual'; import { U } from './types'
        import '~ui/button'; import '@/sum'; export const x: T | U = v
        --- types.ts
        --- ui/button.js
        export {}
        --- lib/sum.ts
        export {}
        --- node_modules/dual/package.json
        {"types": "index.d.ts"}
        --- node_modules/dual/index.d.ts
        --- node_modules/dual/index.js
        export const v = 1
        """,
        pack -> pack,
        "main.ts");
    assertEquals(
        List.of("lib/sum.ts-#.js", "main.ts-#.js", "packages/dual/index-#.js", "ui/button-#.js"),
        names().stream().filter(name -> name.endsWith(".js")).toList());
  }

  @Test
  void eachOfSeveralEntriesHasAHeadOfItsOwn() throws IOException {
    pack(SHOP, pack -> pack, "main.js", "later.js");
    assertFalse(written().get("heads/later.js.html").contains("packages/"));
    assertContains(written().get("heads/main.js.html"), "packages/lib/");
  }

  @Test
  void aBrokenImportHasTheMessageOfACheckAndKeepsTheEarlierPack() throws IOException {
    pack(SHOP);
    Map<String, String> before = written();
    String broken = SHOP.replace("export const a = 1", "import './latter.js'");
    PackException failure = assertThrows(PackException.class, () -> pack(broken));
    try (Project project =
        Project.builder(Trees.app(broken), Url.parse("file:///app/")).entries("a.js").open()) {
      assertEquals(
          project.problems().toString().replace(" or pass --ignore", ""),
          failure.problems().toString());
    }
    assertEquals(before, written());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          import 'node:fs' | main.js:1:8: error: 'fs' is built into Node.js
          require('path') | --alias path=false
          import './a.scss' | needs a compiler of its own
          import './a.module.css' | CSS modules need a bundler
          import './a.wasm' | Add ?url
          import './a.css?inline' | the query ?inline
          import 'virtual:pwa' | has no file
          import 'raw-loader!./a.css' | needs a loader
          require.context('./') | needs webpack
          import.meta.glob(pattern) | literal patterns
          import.meta.glob('./*.css', options) | only the options
          import './bad.json' | bad.json
          export default <p/> | has JSX in line 1
          import './loop.css' | leads back to it
          """)
  void whatNoBrowserCanLoadIsAnError(String source, String message) {
    String files =
        """
        --- a.scss
        --- a.module.css
        --- a.wasm
        --- a.css
        --- bad.json
        {
        --- loop.css
        @import 'loop.css';
        --- main.js
        """;
    assertContains(
        assertThrows(ResolveException.class, () -> pack(files + source)).getMessage(), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          try { require('gone') } catch {} | index.js:1:15: This fails if it runs. Cannot find
          exports.read = () => require('fs') | This fails if it runs. 'fs' is built into Node.js
          if (isNode) { exports.fs = require('fs') } | 'fs' is built into Node.js
          try { require('./native') } catch {} | native.js:1:9: This fails if it runs.
          export const load = () => import('fs') | 'fs' is built into Node.js
          require(name) | computed require(name)
          import(name) | computed import(name)
          new URL(name, import.meta.url) | computed URL
          require.resolve('./native') | has no path
          Buffer.from('a') | No browser has Buffer
          with (Math) exports.pi = PI | 'unsafe-eval'
          export const key = import.meta.env.VITE_KEY | VITE_KEY is undefined
          """)
  void whatAPackageMayNeverRunIsAWarning(String source, String message) {
    List<String> warnings =
        pack("--- main.js\nimport 'lib'\n--- node_modules/lib/native.js\nrequire('net')\n"
                + "--- node_modules/lib/index.js\n"
                + source)
            .warnings();
    assertEquals(1, warnings.size(), warnings.toString());
    assertContains(warnings.get(0), message);
  }

  @Test
  void aComputedImportOfAnyNeighbourPublishesNone() throws IOException {
    PackResult result = pack(SHOP.replace("import('./later.js')", "import(`./${name}.js`)"));
    assertContains(result.warnings().toString(), "main.js:1: The pack holds nothing");
    assertFalse(names().toString().contains("server"));
  }

  @Test
  void packagesComeFromYarnsTableToo() throws IOException {
    try (Project project =
        Project.builder(Path.of("spec/examples/yarn-app")).entries("main.js").open()) {
      BrowserPack.of(project).writeTo(out);
    }
    assertContains(names().toString(), "vendor/greeter/hello-#.js");
  }

  @Test
  void anOptionalModuleThatIsLoadedAtOnceMustBeWhole() {
    String files = "--- main.js\ntry { require('./a.mjs') } catch {}\n--- a.mjs\nimport 'gone'";
    assertFails(MODULE_NOT_FOUND, () -> pack(files), "a.mjs:1:8");
  }

  @Test
  @NeedsSwc4j
  void aScriptThatDoesNotCompileIsNamed() {
    String files = "--- main.js\nimport './a.ts'\n--- a.ts\nlet = = 1";
    ResolveException error = assertFails(INVALID_MODULE_SPECIFIER, () -> pack(files), "a.ts");
    assertFalse(error instanceof PackException);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | ./
          assets | ./assets/
          ../a b | ../a%20b/
          https://cdn.example/v1 | https://cdn.example/v1/
          /a"><b&c/ | /a%22%3E%3Cb&amp;c/
          """)
  void theBaseStartsEachUrl(String base, String expected) throws IOException {
    pack("--- main.js\nexport {}", pack -> pack.base(base), "main.js");
    assertContains(written().get("head.html"), "src=\"" + expected + "main-");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/a?b", "/a#b", "javascript:a", "file:///a/", "https://a:b@cdn.example/"})
  void aBaseThatNoServerCanHaveIsRefused(String base) {
    assertFails(INVALID_REQUEST, () -> pack(SHOP, pack -> pack.base(base), "main.js"), "base");
  }

  @Test
  void oddNamesBecomePlainAndStayApart() throws IOException {
    pack(
        """
        --- main.js
        import './a b.js'; import './a_b.js'; import './A_b.js'; import './.hidden/"é.js'
        --- a b.js
        export {}
        --- a_b.js
        export {}
        --- A_b.js
        export {}
        --- .hidden/"é.js
        export {}
        """);
    assertTrue(
        names().containsAll(List.of("a_b-#.js", "a_b-2-#.js", "A_b-3-#.js", "_hidden/__-#.js")),
        names().toString());
  }
}
