package dev.resolvent.graaljs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Modules with rare names, formats and ways to reach each other. */
class UnusualModulesTest {
  @TempDir Path app;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      exports['module.exports'] = 1; exports.b = 2 :: import { b } from './a.cjs'; export default b :: 2
      try { require('./b.mjs') } catch (e) { exports.b = e.message.includes('gone') } :: import { b } from './a.cjs'; export default b :: true
      exports.b = require('./c.mjs').default :: import { b } from './a.cjs'; export default b :: 1 function 3
      0 :: export default await import('node:gone').catch((e) => e.message.includes('gone')) :: true
      exports.b = 1; if (false) module.exports = require('./a.cjs') :: import { b } from './a.cjs'; export default b :: 1
      0 :: import b from './d.ts'; export default b :: 2
      0 :: export default await import('./broken/a.js').catch((e) => e.code) :: ERR_INVALID_PACKAGE_CONFIG
      0 :: const t = await new Promise((done) => { const t = setTimeout(() => done(t)) }); export default t.ref().hasRef() :: true
      0 :: export default crypto.randomUUID() === crypto.randomUUID() :: false
      """)
  void loads(String commonJs, String main, String expected) {
    Project.write(
        app,
        """
        --- b.mjs
        import './gone.mjs'
        --- c.mjs
        import one from './one.json' with { type: 'json' }; import { URL } from 'node:url';
        import three from 'data:text/javascript,export%20default%203';
        export const later = () => import('./a.cjs');
        export default [one, typeof URL, three].join(' ')
        --- d.ts
        import one from './one.json' with { type: 'json' }; import other from './other.json';
        export default one + other
        --- one.json
        1
        --- other.json
        1
        --- broken/package.json
        {
        --- broken/a.js
        0
        """);
    assertEquals(expected, Project.run(app, "a.cjs", commonJs, "main.mjs", main));
  }

  @ParameterizedTest
  @ValueSource(strings = {"#!/bin/sh\nKEY=secret", "#!/usr/bin/env node\nsecret secret"})
  void aShebangAloneMakesNoScript(String text) {
    try (GraalJs js = GraalJs.open(Project.write(app, "tool", text))) {
      assertEquals(
          ErrorCode.INVALID_MODULE_SPECIFIER,
          assertThrows(ResolveException.class, () -> js.require("./tool")).code());
    }
  }

  @Test
  void aScriptsOwnErrorInTheEnginesWordsIsBlamedOnNoFile() {
    String message = "Could not resolve indirect export entry";
    assertEquals(
        "SyntaxError: " + message,
        assertThrows(
                PolyglotException.class,
                () -> Project.run(app, "main.mjs", "throw new SyntaxError('" + message + "')"))
            .getMessage());
  }

  @Test
  void theDirectoryMayBeAFileUrl() {
    Project.write(app, "main.mjs", "export default 1");
    try (GraalJs js = GraalJs.builder().directory(Url.of(app)).build()) {
      assertEquals("1", Project.result(js));
    }
  }

  @Test
  void javaMayRequireAModuleWhileAnotherLoads() {
    Project.write(
        app,
        "a.cjs",
        "module.exports = 1",
        "main.mjs",
        "import { a } from 'app'; export default a()");
    GraalJs[] opened = new GraalJs[1];
    ProxyExecutable a = arguments -> opened[0].require("./a.cjs");
    try (GraalJs js = GraalJs.builder().directory(app).builtin("app", Map.of("a", a)).build()) {
      opened[0] = js;
      assertEquals("1", Project.result(js));
    }
  }

  @Test
  void aModuleThatThrowsAfterItsAwaitFailsTheImport() {
    String main = "await new Promise((done) => setTimeout(done)); throw new Error('late')";
    assertEquals(
        "Error: late",
        assertThrows(PolyglotException.class, () -> Project.run(app, "main.mjs", main))
            .getMessage());
  }

  @Test
  void aMissingBuiltinInEvaluatedCodeIsReportedFromTheProject() {
    try (GraalJs js = GraalJs.open(Project.write(app, "main.mjs", "export default 1"))) {
      Project.result(js);
      String caught = "import('node:gone').catch((error) => error.message)";
      String message = js.await(js.context().eval("js", caught), Duration.ofMinutes(1)).asString();
      assertTrue(message.contains("gone") && !message.contains("main.mjs"), message);
    }
  }

  @Test
  void graalWasmIsFoundOnAThreadWithoutAClassLoader() {
    Thread thread = Thread.currentThread();
    ClassLoader original = thread.getContextClassLoader();
    thread.setContextClassLoader(null);
    try {
      assertEquals(
          Runtime.version().feature() < 21 ? GraalWasm.JDK_TOO_OLD : GraalWasm.USABLE,
          GraalWasm.find());
    } finally {
      thread.setContextClassLoader(original);
    }
  }
}
