package dev.resolvent.scan.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these sources, "¶" stands for a line break. */
class SloppyCodeTest {
  private record Strict(String text, String obstacle, String undeclared) {}

  private static Strict strict(String source) {
    byte[] bytes = source.replace('¶', '\n').getBytes(UTF_8);
    ScriptTokens tokens = ScriptTokens.of("a.js", bytes);
    TextEdits edits = new TextEdits();
    SloppyCode code = new SloppyCode(tokens, new Declarations(tokens), edits);
    return new Strict(
        new String(edits.applyTo(bytes), UTF_8).replace('\n', '¶'),
        code.obstacle().orElse(""),
        String.join(" ", code.undeclared()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      f(010, 089, 09.5, 0, 0.05, .05, 1e-05, 0x1f, a - 07, 1 + 07) :: f(0o010, 89, 9.5, 0, 0.05, .05, 1e-05, 0x1f, a - 0o07, 1 + 0o07)
      f('\\33[0m', '\\8', '\\n\\\\1', `\\0`) :: f('\\x1b[0m', '8', '\\n\\\\1', `\\0`)
      f('\\1\\¶a'); g() :: f('\\x01a'¶); g()
      (function () { this.a = 1 })() :: (function () { (this ?? globalThis).a = 1 })()
      !function () { f()¶this.a = 1 }() :: !function () { f()¶;(this ?? globalThis).a = 1 }()
      function f() { return this } :: function f() { return (this ?? globalThis) }
      function f() { g(() => { h(this) }) } this.a() :: function f() { g(() => { h((this ?? globalThis)) }) } this.a()
      """)
  void whatStrictModeReadsDifferentlyIsRewritten(String source, String expected) {
    assertEquals(new Strict(expected, "", ""), strict(source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      with (a) b() :: a 'with' statement
      if (a) { with (b) c() } :: a 'with' statement
      function f(a, a) {} :: two parameters of one name
      var package = 1 :: a variable named 'package'
      function f({ a: [static] }) {} :: a variable named 'static'
      interface = 1 :: a variable named 'interface'
      if (a) { function f() {} } f() :: the function 'f' outside its block
      f(); if (a) { async function* f() {} } :: the function 'f' outside its block
      function f() { arguments.callee() } :: arguments.callee
      var a; delete a; :: 'delete' on a variable
      <!-- a :: a comment in the style of HTML
      """)
  void whatOnlySloppyModeAllowsIsNamed(String source, String obstacle) {
    assertEquals(obstacle, strict(source).obstacle());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
      a = b = 1; c.d = 1; e == 1; f <= 1 :: a b
      for (a in x); for (b of x); for (var c in x); for (x; ; ); :: a b
      var x = 1, [y = a = 2] = x; let z¶z = b = 3; exports = 1 :: a b
      x => { x = a = 1 }; try {} catch (y) { y = 1 } class Z {} Z = 1 :: a
      """)
  void variablesThatAreOnlyAssignedAreListed(String source, String names) {
    assertEquals(names, strict(source).undeclared());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'use asm'; \"use strict\"¶a = this",
        "function f() { 'use strict'; a = this }",
        "x(class { a = 1; b() { return this } }, class A extends f(b) { c = 1 })",
        "function f() { this.a = this.b[this[c]]; return this.d }",
        "x({ with(a) {}, b: { c, with(d) {} }, e: { with: 1, class: 2, this: 3 } }); x.with(a)",
        "delete a.b; delete (a.c); f(arguments.length, a < !--b)",
        "if (a) { function f() {} f() } x.f({ f: 1, f() {} })",
        "function f() {} if (a) { function f() {} } f()",
        "x(function f(a, b = g(a)) {})"
      })
  void codeThatMeansTheSameInStrictModeStays(String source) {
    assertEquals(new Strict(source, "", ""), strict(source));
  }
}
