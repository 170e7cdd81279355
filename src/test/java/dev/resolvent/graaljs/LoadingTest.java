package dev.resolvent.graaljs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadingTest {
  @TempDir Path app;

  @Test
  void importsFollowExportsAndImportsWithoutTheNodeCondition() throws IOException {
    String result =
        Project.run(
            app,
            """
            --- package.json
            {"imports": {"#own": "./own.mjs"}}
            --- own.mjs
            export default 'own'
            --- node_modules/a/package.json
            {"exports": {"node": "./n.mjs", "require": "./r.cjs", "import": "./i.mjs"}}
            --- node_modules/a/i.mjs
            export { default } from 'b'
            --- node_modules/a/node_modules/b/index.js
            export default 'inner'
            --- node_modules/b/index.js
            export default 'outer'
            --- main.mjs
            import a from 'a'; import b from 'b'; import o from '#own'; export default [a, b, o].join()
            """);
    assertEquals("inner,outer,own", result);
  }

  @Test
  void anImportMayLeaveOutItsExtensionOrIndex() throws IOException {
    String result =
        Project.run(
            app,
            """
            --- a.js
            export default 1
            --- b/index.js
            export default 2
            --- main.mjs
            import a from './a'; import b from './b'; export default a + b
            """);
    assertEquals("3", result);
  }

  @Test
  void dynamicImportsStartFromTheirOwnFile() throws IOException {
    String result =
        Project.run(
            app,
            """
            --- lib/x.mjs
            export default 'x'
            --- lib/esm.mjs
            export default () => import('./x.mjs')
            --- lib/cjs.cjs
            module.exports = () => import('./x.mjs')
            --- main.mjs
            import a from './lib/esm.mjs'; import b from './lib/cjs.cjs';
            export default (await a()).default + (await a() === await b())
            """);
    assertEquals("xtrue", result);
  }

  @Test
  void eachModuleRunsOnceHoweverItIsReached() throws IOException {
    Project.write(
        app,
        """
        --- e.mjs
        globalThis.runs = (globalThis.runs ?? '') + 'e'
        --- c.cjs
        globalThis.runs += 'c'
        --- r.cjs
        require('./c.cjs'); require('./link.mjs'); require(__dirname + '/c.cjs')
        --- main.mjs
        import './e.mjs'; import './link.mjs'; import './c.cjs'; import './c.cjs?again'; import './r.cjs';
        await import(import.meta.url.replace('main', 'link'));
        export default runs
        """);
    Files.createSymbolicLink(app.resolve("link.mjs"), app.resolve("e.mjs"));
    try (GraalJs js = GraalJs.open(app)) {
      assertEquals("ec", Project.result(js));
      js.require("./c.cjs");
      assertEquals(js.importModule("./e.mjs"), js.require("./e.mjs"));
      assertEquals("ec", js.context().eval("js", "runs").asString());
    }
  }

  @Test
  void commonJsRunsAtItsTurnAmongTheImports() throws IOException {
    String result =
        Project.run(
            app,
            """
            --- first.mjs
            globalThis.ready = 'ready'
            --- second.js
            exports.saw = globalThis.ready
            --- main.mjs
            import './first.mjs'; import { saw } from './second.js'; export default saw
            """);
    assertEquals("ready", result);
  }

  @Test
  void commonJsHasADefaultAndNamedExports() throws IOException {
    String result =
        Project.run(
            app,
            """
            --- node_modules/p/index.js
            if (process.env.NODE_ENV) module.exports = require('./real'); else module.exports = require('./gone')
            --- node_modules/p/real.js
            exports.one = 1; exports['not a name'] = 2; exports.default = 3;
            Object.defineProperty(exports, 'trap', { get() { throw 1 } })
            --- main.mjs
            import all, { one, 'not a name' as two } from 'p'; export default [one, two, all.default].join()
            """);
    assertEquals("1,2,3", result);
  }

  @Test
  void requireHandlesCyclesJsonAndSloppyCode() throws IOException {
    Project.write(
        app,
        """
        --- a.js
        #!/usr/bin/env node
        exports.early = 1; exports.b = require('./b'); exports.late = 2; // end
        --- b.js
        with (require('./a')) sloppy = early; module.exports = [sloppy, typeof require('./a').late, require('./d').n, this === exports].join()
        --- d.json
        \uFEFF{"n": 7}
        """);
    try (GraalJs js = GraalJs.open(app)) {
      assertEquals("1,undefined,7,true", js.require("./a").getMember("b").asString());
    }
  }

  @Test
  void jsonAndDataUrlsCanBeImported() throws IOException {
    String result =
        Project.run(
            app,
            """
            --- d.json
            {"n": 7}
            --- main.mjs
            import d from './d.json' with { type: 'json' };
            import a from 'data:text/javascript,export%20default%201';
            import b from 'data:text/javascript;base64,ZXhwb3J0IGRlZmF1bHQgMg==';
            export default d.n + a + b
            """);
    assertEquals("10", result);
    try (GraalJs js = GraalJs.open(app)) {
      assertEquals(7, js.importModule("./d.json").getMember("default").getMember("n").asInt());
      assertEquals(
          3,
          js.importModule("data:text/javascript,export%20default%203")
              .getMember("default")
              .asInt());
    }
  }

  @Test
  void requireTakesAnEcmaScriptModuleUnlessItAwaits() throws IOException {
    String result =
        Project.run(
            app,
            """
            --- e.mjs
            export default 1; export const two = 2
            --- slow.mjs
            await 0
            --- c.cjs
            const e = require('./e.mjs');
            try { require('./slow.mjs') } catch (error) { module.exports = [e.default, e.two, e.__esModule, error.code].join() }
            --- main.mjs
            export { default } from './c.cjs'
            """);
    assertEquals("1,2,true,ERR_REQUIRE_ASYNC_MODULE", result);
  }

  @Test
  void aCycleThroughBothKindsOfModuleIsACodedError() throws IOException {
    String result =
        Project.run(
            app,
            """
            --- c.cjs
            try { require('./main.mjs') } catch (error) { module.exports = error.code }
            --- main.mjs
            import code from './c.cjs'; export default code
            """);
    assertEquals("ERR_REQUIRE_CYCLE_MODULE", result);
  }

  @Test
  void aCycleThatStartsInCommonJsLeavesNoStaleExports() throws IOException {
    Project.write(
        app,
        """
        --- c.cjs
        try { require('./main.mjs') } catch (error) { exports.code = error.code }
        --- main.mjs
        export { code as default } from './c.cjs'
        """);
    try (GraalJs js = GraalJs.open(app)) {
      js.require("./c.cjs");
      assertEquals("ERR_REQUIRE_CYCLE_MODULE", Project.result(js));
    }
  }

  @Test
  void aFunctionMayRequireTheModuleThatCallsItOnceThatHasRun() throws IOException {
    String result =
        Project.run(
            app,
            """
            --- c.cjs
            exports.later = () => require('./e.mjs').n
            --- e.mjs
            export { later } from './c.cjs'; export const n = 1
            --- main.mjs
            import { later } from './e.mjs'; export default later()
            """);
    assertEquals("1", result);
  }

  @Test
  void aModuleThatThrewIsRequiredAfresh() throws IOException {
    Project.write(
        app,
        """
        --- a.cjs
        if (!globalThis.tried) { tried = true; throw new Error('first') } exports.ok = true
        """);
    try (GraalJs js = GraalJs.open(app)) {
      assertThrows(PolyglotException.class, () -> js.require("./a.cjs"));
      assertTrue(js.require("./a.cjs").getMember("ok").asBoolean());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "c#", "100%", "[id]", "{x}^"})
  void foldersMayHaveAnyName(String name) throws IOException {
    String result =
        Project.run(
            app.resolve(name),
            """
            --- c.cjs
            module.exports = require(require.resolve('./d.json')) + __dirname.split('/').pop()
            --- d.json
            "in "
            --- main.mjs
            export { default } from './c.cjs'
            """);
    assertEquals("in " + name, result);
  }

  @Test
  void evaluatedCodeImportsFromTheProject() throws IOException {
    Project.write(
        app, "package.json", "{\"imports\": {\"#a\": \"./a.mjs\"}}", "a.mjs", "export const a = 5");
    try (GraalJs js = GraalJs.open(app)) {
      Source module = Source.newBuilder("js", "export { a } from '#a'", "inline.mjs").build();
      assertEquals(5, js.context().eval(module).getMember("a").asInt());
      js.context().eval("js", "import('./a.mjs').then((m) => { globalThis.later = m.a })");
      assertEquals(5, js.context().eval("js", "later").asInt());
    }
  }

  @Test
  void scriptsCatchErrorsWithTheCodesOfNode() throws IOException {
    String result =
        Project.run(
            app,
            """
            --- node_modules/p/package.json
            {"exports": {}}
            --- c.cjs
            try { require('nothing') } catch (e) { module.exports = e instanceof Error && e.code }
            --- main.mjs
            import c from './c.cjs';
            const code = (name) => import(name).catch((e) => e.code);
            export default [c, await code('nothing'), await code('p/x')].join()
            """);
    assertEquals("MODULE_NOT_FOUND,ERR_MODULE_NOT_FOUND,ERR_PACKAGE_PATH_NOT_EXPORTED", result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "import 'nothing'|MODULE_NOT_FOUND|nothing",
        "require('nothing')|MODULE_NOT_FOUND|nothing",
        "import 'broken'|INVALID_PACKAGE_CONFIGURATION|broken/package.json",
        "require('./addon.node')|INVALID_MODULE_SPECIFIER|addon.node",
        "import 'other:thing'|MODULE_NOT_FOUND|other:thing"
      })
  void anUncaughtFailureReachesJavaWithItsCode(String source, ErrorCode code, String named)
      throws IOException {
    Project.write(app, "a.js", source, "addon.node", "", "node_modules/broken/package.json", "{,}");
    try (GraalJs js = GraalJs.open(app)) {
      for (int attempt = 0; attempt < 2; attempt++) {
        ResolveException e = assertThrows(ResolveException.class, () -> js.importModule("./a.js"));
        assertEquals(code, e.code());
        assertTrue(e.getMessage().contains(named), e.getMessage());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bad.js", "bad.cjs", "bad.mjs"})
  void aSyntaxErrorNamesItsFileAndLine(String name) throws IOException {
    try (GraalJs js = GraalJs.open(Project.write(app, name, "\n\nlet let = ;"))) {
      PolyglotException e =
          assertThrows(PolyglotException.class, () -> js.importModule("./" + name));
      assertTrue(e.getMessage().contains(name + ":3:"), e.getMessage());
    }
  }

  @Test
  void topLevelAwaitMayFailOrNeverEnd() throws IOException {
    Project.write(
        app,
        """
        --- fails.mjs
        await 0; throw new Error('late')
        --- waits.mjs
        await new Promise((go) => { globalThis.go = go }); export const n = 1
        """);
    try (GraalJs js = GraalJs.open(app)) {
      assertEquals(
          "Error: late",
          assertThrows(PolyglotException.class, () -> js.importModule("./fails.mjs")).getMessage());
      assertThrows(IllegalStateException.class, () -> js.importModule("./waits.mjs"));
      js.context().eval("js", "go()");
      Value finished = js.importModule("./waits.mjs");
      assertEquals(1, finished.getMember("n").asInt());
    }
  }
}
