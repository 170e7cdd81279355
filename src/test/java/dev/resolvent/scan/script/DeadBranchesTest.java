package dev.resolvent.scan.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a dead branch ends. "DEV" is false, "¶" is a line break, and "«»" enclose what must go. */
class DeadBranchesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (DEV) «try { a() } finally { b() }» c()",
        "if (DEV) «try { a() } catch (e) { b() } finally { c() }» d()",
        "if (DEV) «switch (a) { case b: c() }» d()",
        "if (DEV) «while (a) b(), c();» d()",
        "if (DEV) «return»¶a()",
        "if (DEV) «return a;» b()",
        "if (DEV) «a»¶++b",
        "if (DEV) «a++»¶b()",
        "if (DEV) «a»¶!b()",
        "if (DEV) «a»¶'b'.c()",
        "if (DEV) «a[0]»¶1..b()",
        "if (DEV) «a != b»¶c()",
        "{ if (DEV) «a = 'b'» } c()",
        "if (DEV) a()¶{ b() }",
        "if (DEV) a(), b()¶{ c() }",
        "if (DEV) a = class¶B {}",
        "if (DEV) a: for (;;) b()",
        "if (DEV) for await (a of b) c()",
        "if (!DEV) a()¶{ b() }",
        "DEV && a()¶{ b() }",
        "DEV ? a()¶{ b() }",
        "if (a >= DEV) b()",
        "if (a <= DEV) b()",
        "if (a == DEV) b()",
        "if (a != DEV) b()"
      })
  void aBranchEndsWithItsStatementOrStays(String marked) {
    String source = marked.replace('¶', '\n');
    assertEquals(
        source.replaceAll("«.*»", "{}").replace("DEV", "false"),
        built(source.replaceAll("[«»]", "").replace("DEV", "import.meta.env.DEV")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"¶in b", "¶`b`", "¶!= b", "¶(b)", "¶.b"})
  void aLineThatContinuesTheStatementGoesWithIt(String rest) {
    assertEquals(
        "if (false) {\n} c()",
        built("if (import.meta.env.DEV) a" + rest.replace('¶', '\n') + "; c()"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a(«import.meta.env.MODE», import.meta.env.OTHER, import.meta.env, import.meta.env[b])",
        "a(«globalThis.process.env.NODE_ENV», global, process.env.OTHER, process.env['A' + b])",
        "import process from 'node:process'; a(«process.env.NODE_ENV» + 'b')",
        "const process = require('process'); a(«process.env.NODE_ENV» ?? 'b')",
        "const process = require('other'); a(process.env.NODE_ENV)"
      })
  void onlyTheModeOfTheBuildIsWrittenIn(String marked) {
    assertEquals(marked.replaceAll("«.*»", "\"production\""), built(marked.replaceAll("[«»]", "")));
  }

  private static String built(String source) {
    byte[] bytes = source.getBytes(UTF_8);
    return new String(
        new BuildConstants("production").editsFor("a.js", bytes).applyTo(bytes), UTF_8);
  }
}
