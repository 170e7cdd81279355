package dev.resolvent.graaljs;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.host.ClassPathHost;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.pack.GraalJsPack;
import dev.resolvent.pack.PackException;
import dev.resolvent.pack.PackResult;
import dev.resolvent.testing.Errors;
import dev.resolvent.testing.NeedsSwc4j;
import dev.resolvent.testing.YarnInstall;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packs small projects, and holds what each pack does against what its project does. */
class PackedProjectsTest {
  @TempDir Path folder;
  private Path app;
  private Path jar;

  @BeforeEach
  void choosePlaces() {
    app = folder.resolve("app");
    jar = folder.resolve("app.jar");
  }

  private PackResult pack(UnaryOperator<GraalJsPack> options) {
    return Packs.write(app, "main.mjs", jar, options);
  }

  private PackResult pack() {
    return pack(options -> options);
  }

  private void assertBothGive(String expected) {
    try (GraalJs js = GraalJs.builder().directory(app).roots(folder).build()) {
      assertEquals(expected, Project.result(js));
    }
    pack();
    assertEquals(expected, Packs.defaultExport(jar, "main.mjs"));
  }

  private void link(String from, String to) throws IOException {
    Files.createDirectories(folder.resolve(from).getParent());
    Files.createSymbolicLink(folder.resolve(from), folder.resolve(to));
  }

  @Test
  void holdsWhatIsReachedWithItsManifestsAndLicences() throws IOException {
    Project.write(
        app,
        """
        --- package.json
        {"name": "app"}
        --- main.mjs
        import a from 'a';
        import data from './data.json' with { type: 'json' };
        import { createRequire } from 'node:module';
        const load = createRequire(import.meta.url);
        const logo = new URL('./logo.svg', import.meta.url);
        export default [a, data, load('./late.cjs'), load.resolve('./late.cjs').split('/').pop()].join();
        --- data.json
        1
        --- late.cjs
        require.resolve('a/named.txt');
        try { require('absent') } catch (e) { module.exports = e.code }
        --- logo.svg
        --- server.js
        --- package-lock.json
        --- node_modules/a/package.json
        {"version": "1.0.0", "main": "esm/a.js"}
        --- node_modules/a/esm/package.json
        {"type": "module"}
        --- node_modules/a/esm/a.js
        export default 'a';
        --- node_modules/a/LICENSE.md
        --- node_modules/a/named.txt
        --- node_modules/a/unused.js
        --- node_modules/b/index.js
        """);
    assertBothGive("a,1,MODULE_NOT_FOUND,late.cjs");
    assertEquals(
        List.of(
            "data.json",
            "late.cjs",
            "logo.svg",
            "main.mjs",
            "node_modules/a/LICENSE.md",
            "node_modules/a/esm/a.js",
            "node_modules/a/esm/package.json",
            "node_modules/a/named.txt",
            "node_modules/a/package.json",
            "package.json"),
        Packs.filesIn(jar));
    assertEquals(List.of(), pack().warnings());
  }

  @Test
  @NeedsSwc4j
  void typeScriptIsCompiledAndItsPathsAreKept() throws IOException {
    Project.write(app, TypeScriptLoadingTest.PROJECT);
    assertBothGive(TypeScriptLoadingTest.RESULT);
    assertEquals(TypeScriptLoadingTest.RESULT, Packs.defaultExport(jar, "src/page.tsx"));
    assertEquals("a", Packs.run(jar, js -> js.importModule("@/a").getMember("a").asString()));
    assertFalse(Packs.filesIn(jar).contains("tsconfig.json"));
  }

  @Test
  @NeedsSwc4j
  void theSameProjectGivesTheSameBytesWhereverItLies() throws IOException {
    Project.write(app, TypeScriptLoadingTest.PROJECT);
    pack();
    byte[] first = Files.readAllBytes(jar);
    app = Project.write(folder.resolve("else/where"), TypeScriptLoadingTest.PROJECT);
    pack();
    assertArrayEquals(first, Files.readAllBytes(jar));
  }

  @Test
  @NeedsSwc4j
  void aDirectoryRunsFromTheClassPath() throws IOException {
    Project.write(app, TypeScriptLoadingTest.PROJECT);
    Packs.write(app, "main.mjs", folder.resolve("classes/js"), options -> options);
    URL[] classes = {folder.resolve("classes").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, null)) {
      ClassPathHost host = ClassPathHost.builder().classLoader(loader).directory("js").build();
      try (GraalJs js = GraalJs.builder().host(host).directory(host.root()).build()) {
        assertEquals(TypeScriptLoadingTest.RESULT, Project.result(js));
      }
    }
  }

  @Test
  @NeedsSwc4j
  void eachImporterKeepsItsCopyOfALinkedPackage() throws IOException {
    Project.write(
        folder,
        """
        --- app/main.mjs
        import v from 'v';
        import user from 'user';
        import shared from 'shared';
        export default [v, user.v, user.load('v'), user.load('v/more'), user.peeks, shared].join();
        --- store/v@1/node_modules/v/index.js
        module.exports = 1;
        --- store/v@2/node_modules/v/index.js
        module.exports = 2; require('./more');
        --- store/v@2/node_modules/v/more.js
        module.exports = 'more';
        --- store/user@1/node_modules/user/package.json
        {"dependencies": {"v": "2"}}
        --- store/user@1/node_modules/user/index.js
        exports.v = require('v');
        exports.load = (name) => require(name);
        try { exports.peeks = require('shared') } catch { exports.peeks = 'hidden' }
        --- shared/package.json
        {"name": "shared", "type": "module", "exports": "./index.ts"}
        --- shared/index.ts
        export { default } from '../loose/file.js';
        --- loose/file.js
        module.exports = 'loose';
        """);
    link("app/node_modules/v", "store/v@1/node_modules/v");
    link("app/node_modules/user", "store/user@1/node_modules/user");
    link("app/node_modules/shared", "shared");
    link("store/user@1/node_modules/v", "store/v@2/node_modules/v");
    Project.write(app, "package.json", "{\"type\": \"module\"}");
    assertBothGive("1,2,2,more,hidden,loose");
    assertEquals("1", Packs.run(jar, js -> js.require("v").toString()));
  }

  @Test
  @NeedsSwc4j
  void packagesLeaveYarnsZipsAndVirtualFolders() throws IOException {
    new YarnInstall(folder)
        .zip("a", "package.json", "{}", "index.js", "module.exports = 'a' + require('b')")
        .zip(
            "b",
            "package.json",
            "{\"exports\": {\"browser\": \"./web.js\", \"default\": \"./node.js\"}}",
            "web.js",
            "module.exports = 'b'",
            "node.js",
            "require('net')")
        .virtual("a", "b")
        .cached("b")
        .write("a", "b");
    Project.write(
        app,
        "main.mjs",
        "export { default } from './a.ts';",
        "a.ts",
        "import a from 'a'; import b from 'b'; export default a + b;");
    pack();
    assertEquals("abb", Packs.defaultExport(jar, "main.mjs"));
    assertTrue(Packs.filesIn(jar).contains("node_modules/a/index.js"));
  }

  @Test
  void aVirtualWorkspaceFindsItsDependencies() throws IOException {
    new YarnInstall(folder)
        .zip("b", "package.json", "{}", "index.js", "module.exports = 'b'")
        .cached("b")
        .list("ui", "./.yarn/__virtual__/ui-virtual-1f/1/ui/", "b")
        .write("ui");
    Project.write(
        app,
        "main.mjs",
        "export { default } from 'ui';",
        "ui/package.json",
        "{\"name\": \"ui\"}",
        "ui/index.js",
        "module.exports = require('b');");
    pack();
    assertEquals("b", Packs.defaultExport(jar, "main.mjs"));
  }

  @Test
  void theChoiceOfABuildIsKept() throws IOException {
    Project.write(
        app,
        """
        --- main.mjs
        export { default } from 'a';
        --- node_modules/a/package.json
        {"exports": {"edge": "./edge.js", "browser": "./web.js", "default": "./node.js"}}
        --- node_modules/a/node.js
        require('net');
        --- node_modules/a/web.js
        module.exports = 'web';
        --- node_modules/a/edge.js
        module.exports = 'edge';
        """);
    assertBothGive("web");
    assertFalse(Packs.filesIn(jar).contains("node_modules/a/node.js"));
    assertEquals("web", Packs.run(jar, js -> js.require("a").asString()));
    pack(options -> options.conditions("edge"));
    assertEquals("edge", Packs.defaultExport(jar, "main.mjs"));
  }

  @Test
  void aPackageWithAComputedImportIsTakenWholeButNotItsTools() throws IOException {
    Project.write(
        app,
        """
        --- main.mjs
        import load from 'a';
        export default load('de');
        --- node_modules/a/package.json
        {"dependencies": {"b": "1"}, "devDependencies": {"tool": "1"}}
        --- node_modules/a/index.js
        module.exports = (name) => require('./locale/' + name);
        --- node_modules/a/locale/de.js
        module.exports = require('b');
        --- node_modules/a/test.js
        require('tool'); require('absent');
        --- node_modules/b/index.js
        module.exports = 'Hallo';
        --- node_modules/tool/index.js
        """);
    assertBothGive("Hallo");
    assertTrue(Packs.filesIn(jar).contains("node_modules/a/test.js"));
    assertFalse(Packs.filesIn(jar).contains("node_modules/tool/index.js"));
  }

  @Test
  @NeedsSwc4j
  void theProjectItselfIsNeverTakenWhole() throws IOException {
    Project.write(
        app,
        """
        --- package.json
        {"name": "app"}
        --- main.mjs
        export default (await import(`./pages/${'a'}.ts`)).default + (await import('b/' + 'c.js')).default;
        --- pages/a.ts
        export default 'a' as string;
        --- secrets.json
        --- node_modules/b/c.js
        module.exports = 'c';
        """);
    assertTrue(pack().warnings().get(0).startsWith("main.mjs:1: The import of "));
    assertEquals(List.of("main.mjs", "package.json"), Packs.filesIn(jar));
    pack(options -> options.include("pages/*.ts", "b/c.js"));
    assertEquals("ac", Packs.defaultExport(jar, "main.mjs"));
    assertFalse(Packs.filesIn(jar).contains("secrets.json"));
    assertEquals(
        INVALID_REQUEST,
        assertThrows(ResolveException.class, () -> pack(options -> options.include("x/*"))).code());
  }

  @Test
  void aPatternDoesNotTakeTheEarlierPack() {
    Project.write(app, "main.mjs", "");
    UnaryOperator<GraalJsPack> all = options -> options.include("**");
    int files = Packs.write(app, "main.mjs", app.resolve("out"), all).files();
    assertEquals(files, Packs.write(app, "main.mjs", app.resolve("out"), all).files());
  }

  @Test
  void polyfillsComeAlongWhenTheyMayBeLoaded() throws IOException {
    Project.write(
        app,
        """
        --- main.mjs
        import { parse } from 'node:url';
        export default [parse(), Buffer.name, process.versions.node].join();
        --- node_modules/@jspm/core/package.json
        {"type": "module", "exports": {"./nodelibs/*": "./nodelibs/browser/*.js"}}
        --- node_modules/@jspm/core/nodelibs/browser/url.js
        export default { parse: () => 'parsed' };
        --- node_modules/@jspm/core/nodelibs/browser/buffer.js
        export class Buffer {}
        export default { Buffer };
        --- node_modules/@jspm/core/nodelibs/browser/path.js
        """);
    assertBothGive("parsed,Buffer,20.0.0");
    ResolveException error =
        assertThrows(ResolveException.class, () -> Packs.run(jar, js -> js.require("path")));
    assertTrue(error.getMessage().contains("is not in the pack"), error.getMessage());
  }

  @Test
  @NeedsSwc4j
  void aBrokenImportStopsThePackAtItsPlaceInTheSource() {
    Project.write(
        app,
        """
        --- main.mjs
        import './a.ts';
        --- a.ts
        type A = 1;
          import   {b}   from   './gone'; b();
        import 'node:fs';
        import './style.css';
        import 'app:settings';
        --- style.css
        """);
    List<String> lines =
        assertThrows(PackException.class, () -> pack(options -> options.builtins("app:settings")))
            .getMessage()
            .lines()
            .toList();
    assertEquals(3, lines.size(), lines.toString());
    assertTrue(lines.get(0).startsWith("a.ts:2:25: error: Cannot find "), lines.get(0));
    assertTrue(lines.get(1).contains("npm install @jspm/core"), lines.get(1));
    assertTrue(lines.get(2).contains("GraalJS runs only JavaScript"), lines.get(2));
    assertFalse(Files.exists(jar));
  }

  @Test
  void inAPackageOnlyAnImportThatIsSureToRunStopsIt() {
    Project.write(
        app,
        """
        --- main.mjs
        export { default } from 'a';
        --- node_modules/a/index.js
        if (globalThis.isNode) require('./node');
        module.exports = globalThis.covers ? require('./covered') : 'runs';
        exports.later = () => require('later');
        --- node_modules/a/node.js
        const native = require('native');
        """);
    assertBothGive("runs");
    assertTrue(pack().warnings().get(0).startsWith("a can import './covered', 'later', 'native'"));
    Project.write(app, "node_modules/a/index.js", "const node = require('./node');");
    assertEquals(1, assertThrows(PackException.class, this::pack).problems().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "{'linksVersion': 1}",
        "{'linksVersion': 1, 'imports': {}}",
        "{'linksVersion': 1, 'imports': {}, 'requires': {}}"
      })
  void damagedLinksAreRefused(String links) {
    Project.write(app, "main.mjs", "", "resolvent-links.json", links.replace('\'', '"'));
    Errors.assertFails(
        ErrorCode.INVALID_PACKAGE_CONFIGURATION,
        () -> {
          try (GraalJs js = GraalJs.open(app)) {
            js.importModule("./main.mjs");
          }
        },
        "does not hold the links");
  }

  @Test
  void linksOfTheFirstVersionStillOpenAndLaterOnesAreRefused() {
    String links =
        """
        {"linksVersion": 1, "hasPolyfills": false, "requires": {}, "dependencies": {},
         "imports": {"main.mjs": {"x": "a%20b.ts"}}}""";
    Project.write(
        app,
        "main.mjs",
        "export { default } from 'x';",
        "a b.ts",
        "export default 1;\n// Compiled by Resolvent.\n",
        "resolvent-links.json",
        links);
    try (GraalJs js = GraalJs.builder().directory(app).compiler((a, b, c) -> "").build()) {
      assertEquals("1", Project.result(js));
    }
    Project.write(app, "resolvent-links.json", links.replace("1", "2"));
    assertEquals(
        INVALID_PACKAGE_CONFIGURATION,
        assertThrows(ResolveException.class, () -> GraalJs.open(app)).code());
  }
}
