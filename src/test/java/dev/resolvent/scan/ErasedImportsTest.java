package dev.resolvent.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErasedImportsTest {
  private static String erased(String extension, String source) {
    return ImportScanner.erasedImports("a." + extension, source.replace('¶', '\n').getBytes(UTF_8))
        .stream()
        .map(ScannedImport::specifier)
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      ts :: import type A from 'a'; import { type B } from 'b'; import {} from 'c'; import D from 'd'; import 'x' :: a b c d
      ts :: export type { A } from 'a'; export { type B } from 'b'; export {} from 'c'; export { X } from 'x'; export * from 'x' :: a b c
      ts :: import A = require('a'); import X = require('x'); export import Y = require('x'); X(); import('x'); require('x') :: a
      ts :: import { X as A } from 'a'; import * as X from 'x'; let b: A = X.A :: a
      js :: import X from 'x' :: §§
      vue :: <script setup lang="ts">import type A from 'a'; import X from 'x'</script><template><X/></template> :: a
      """)
  void findsErasedDeclarations(String extension, String source, String expected) {
    assertEquals(expected, erased(extension, source));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let a: A",
        "function f<T extends A>(a: A, b?: A): A[] {}",
        "class B implements C, A { A = 1; a: A }",
        "interface B extends A { a: A }",
        "type B<T = A> = T extends A ? typeof A : never",
        "f(a as A, b satisfies A)",
        "f<A>(new Map<string, A>())",
        "a = <A>b",
        "a = { A: 1, b: c.A }",
        "a = (b): b is A => true",
        "export type { A }",
        "import 'x'¶{ let a: A }",
        "A: for (;;) {}",
        "declare class B<C> extends A<{}> { a: A }",
        "f<<T>(a: A) => T>(b)",
        "export { A } from 'x'",
        "a = 'A' // A",
        "let a: B | A & C, b: (c: D) => A, d: (B | C)[], e: B['c'] | A",
        "let a: new (b: A) => keyof A",
        "a = (): (B | A) => b",
        "let a: B extends C ? D extends E ? F : A : A",
        "class B<C extends A> extends D<A> implements E<A> {}",
        "f<A>`b`",
        "a = b<A>¶c()",
        "let a: B<<T>(c: A) => T>",
        "a = { async A() {}, get A() {}, set A(b) {}, c(): A {} }",
        "class B { a?: A; b = 1¶A() {} }",
        "function f(A?: B, c?) {}",
        "let a = b!, c: A",
        "declare namespace B.C { let a: A }",
        "export * as A from 'x'"
      })
  void aNameInATypeIsNoUse(String use) {
    assertEquals("a", erased("ts", "import { A } from 'a'¶" + use));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A()",
        "class B extends A<C> {}",
        "let a: B = A",
        "a = b ? c : A",
        "a = { A }",
        "a = { b: A }",
        "export { A }",
        "export default A",
        "@A class B {}",
        "class B { c: D = A }",
        "switch (a) { case b: A }",
        "switch (a) { case A: }",
        "declare module 'b';A()",
        "a = b < A && c > d",
        "a = `${A}`",
        "type B = C¶A()",
        "enum B { c = A }",
        "a = <A />",
        "a = <b c={A} />",
        "a = <A.b>c</A.b>",
        "a = b as C && A",
        "a = b as C || A",
        "let a: B¶[A] = c",
        "a = b < c + A > d",
        "a = b < A > c",
        "a = b ?? A",
        "a = b++ < A",
        "a = b << A",
        "b: { A() }",
        "switch (a) { default: { A() } }",
        "let type¶A()",
        "interface¶A()",
        "declare¶A()",
        "class B { @A c }",
        "a = b ? (c) : A",
        "as(A)"
      })
  void aNameInAnExpressionIsAUse(String use) {
    assertEquals("", erased("tsx", "import { A } from 'a'¶" + use));
  }
}
