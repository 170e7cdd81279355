package dev.resolvent.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.ScannedReference;
import java.util.List;

/** The input is a source file, which is scanned in each syntax. Nothing may be thrown. */
public final class ScanFuzzer {
  public static final List<String> SEEDS =
      List.of(
          "import a, { type b as c } from './a' with { type: 'json' }; export * as d from \"d\"",
          "try { require(`a${b}`); import('\\u{61}\\x62', { with: { type: 'css' } }) } catch {}",
          "if (a) /[/]'/.test(<A<T> b='c' {...d}>(e) {require('f')}</A>); <T,>(x: T) => x! / 2",
          "<template><p :a=\"b\">{{ c }}</p></template><script lang=ts src='d'>import 'e'</script>",
          "{#if a}<!-- b --><p {c} d=\"{e}\"/>{/if}<script>import f = require('g')</script>",
          "new Worker(new URL('a', import.meta.url)); import.meta.glob<B>(['c'], { base: 'd' }); require.context('e', !0, /f/)",
          "const load = createRequire(import.meta.url); load('a'); jest.mock('b', () => {}, { virtual: true }); require.addon()",
          "/// <reference path='a' />\n/** @import { B } from 'b'\n * @type {import('c').C} */ @Component({ styleUrls: ['d'] })",
          "import { A, b } from 'a'; class C<D extends A> implements A { e?: A = b as A; f(g: A): A { return <A>g } }",
          "---\nimport 'a'\n---\n{b && <p c={`d`}><script>import 'e'</script></p>}<style lang=scss>@use 'f'</style>",
          "import A from 'a'\n\n# B `c` {require('d')}\n\n```js\nimport 'e'\n```\n<!-- f -->",
          "@import (optional) url(a), 'b' c; /* d */ e { f: image-set('g#{$h}' 1x, url(\\69 )); composes: j from 'k' } // l",
          "<base href=a><script type=importmap>{}</script><script type=module th:src='@{b}'></script><%-- c --%>");

  /** A name for each syntax. */
  public static final List<String> NAMES =
      List.of(
          "a.js",
          "a.ts",
          "a.tsx",
          "a.vue",
          "a.svelte",
          "a.astro",
          "a.mdx",
          "a.css",
          "a.scss",
          "a.sass",
          "a.less",
          "a.html");

  private ScanFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    for (String name : NAMES) {
      ScanResult result = ImportScanner.scan(name, input);
      assertInSourceOrder(result.imports());
      assertInSourceOrder(result.computedImports());
      assertInSourceOrder(result.references().stream().map(ScannedReference::asImport).toList());
      assertTrue(result.imports().containsAll(ImportScanner.erasedImports(name, input)));
    }
  }

  private static void assertInSourceOrder(List<ScannedImport> imports) {
    long last = 1L << 32;
    for (ScannedImport found : imports) {
      long place = (long) found.line() << 32 | found.column();
      assertTrue(place > last, imports::toString);
      last = place;
    }
  }
}
