package dev.resolvent.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.fuzz.ScanFuzzer;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportScannerTest {
  /** Each import as its specifier, followed by whatever sets it apart from a plain declaration. */
  private static String describe(List<ScannedImport> imports) {
    return imports.stream()
        .map(
            found ->
                found.specifier()
                    + (found.kind() == ScannedImport.Kind.IMPORT ? "" : ":" + found.kind())
                    + (found.isTypeOnly() ? ":type" : "")
                    + (found.isOptional() ? ":optional" : "")
                    + found.typeAttribute().map(type -> ":" + type).orElse(""))
        .collect(joining(" "));
  }

  private static String imports(String extension, String source) {
    return describe(ImportScanner.scan("a." + extension, source.replace('¶', '\n')).imports());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      js :: import 'a'; import b, * as c from "b"; import { d as e, 'f' as g, import as h } from 'c' :: a b c
      js :: export * from 'a'; export * as b from 'b'; export { c, } from 'c'; export { d }; 'e' :: a b c
      js :: export a from 'a'; export default from 'b'; export default 'c' :: a b
      js :: import from from 'a'; import type from 'b'; import type, { type c } from 'c' :: a b c
      js :: import defer * as a from 'a'; import.source('b') :: a b:DYNAMIC
      js :: import(`a`); require('b',); require?.('c'); [...require('d')] :: a:DYNAMIC b:REQUIRE c:REQUIRE d:REQUIRE
      js :: a.require('x'); a?.import('x'); this.#require('x'); require('x', y); require.resolve('x'); import 'a' :: a
      js :: import '\\x61\\u0062\\u{63}\\144\\e\\¶f'; import '\\u{110000}' :: abcdef u{110000}
      js :: import a from 'a' with { x: 'y', type: 'json' }; export * from 'b' assert { 'type': 'css' } :: a:json b:css
      js :: import('a', { with: { type: 'json' } }); import('b', options(require('c'))) :: a:DYNAMIC:json b:DYNAMIC c:REQUIRE
      js :: try { if (a) { require('a') } } catch { require('b') } finally { import('c') } :: a:REQUIRE:optional b:REQUIRE c:DYNAMIC
      js :: import typeof A from 'a'; import { typeof B } from 'b' :: a:type b:type
      ts :: import type A from 'a'; import type from from 'b'; export type * from 'c'; export type { D } from 'd' :: a:type b:type c:type d:type
      ts :: import { type A, type B as C } from 'a'; import { type A, b } from 'b'; import c, { type D } from 'c' :: a:type b c
      ts :: import { type } from 'a'; import { type as b } from 'b'; import {} from 'c' :: a b c
      ts :: import a = require('a'); import type b = require('b'); export import c = require('c'); import d = e.f :: a:REQUIRE b:REQUIRE:type c:REQUIRE
      ts :: let a: import('a').A, b: typeof import('b'); import('c').then(f); require<D>('d') :: a:DYNAMIC:type b:DYNAMIC:type c:DYNAMIC d:REQUIRE
      d.ts :: import { a } from 'a'; declare module 'x' { export * from 'b' } :: a:type b:type
      js :: import '\\9\\477\\618\\xg\\u{}\\u{61' :: 9'718xgu{}u{61
      js :: import('a', { assert: { type: 'json' } }); import('b', { with: c }); import('c', {}, { with: { type: 'x' } }) :: a:DYNAMIC:json b:DYNAMIC c:DYNAMIC
      js :: function require(a) {} new require('x'); import.other('x'); import.defer; import { a 'x'; export { b 'x'; import 'a' :: a
      ts :: import('a').catch(f); import('b').finally(f); f<import('c')>(); export = require('d'); import e = 'x' :: a:DYNAMIC b:DYNAMIC c:DYNAMIC:type d:REQUIRE
      d.mts :: import 'a'; import('b') :: a:type b:DYNAMIC:type
      js :: do /'/.test(a); while (b); debugger¶/'/.test(c); for (;;) { continue¶/'/.test(d) } import 'a' :: a
      js :: a instanceof /'/; delete /'/.b; void /'/; throw /'/; function* c() { yield /'/ } with (d) /'/; import 'a' :: a
      js :: a = b ?.5 : c; d = /[/'\\]]/; import 'a' :: a
      tsx :: a = <const T,>(b) => import('a'); c = <T extends>import('x')</T>; d = <T extends/>; import 'b' :: a:DYNAMIC b
      jsx :: a = <svg:b>(import('x'))</svg:b>; c = <const-d>import('x')</const-d>; e = <T:F,>(g) => import('a') :: a:DYNAMIC
      """)
  void readsEveryFormOfImport(String extension, String source, String expected) {
    assertEquals(expected, imports(extension, source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      js :: /* import 'x' */ "import 'x'"; // import 'x'¶
      js :: `import 'x' ${{ a: `require('x')` }} \\${require('x')}`;
      js :: a = /[/'`]\\/import 'x'/g; if (a) /`/.test(b); for await (a of /`/) /`/;
      js :: function f() {} /`/.test(a); a = {} / 2;
      js :: a = (b) / 2; a++ / 2; a.in / 2; of / 2; 1. / 2;
      js :: export * from 'a'¶/`/.test(a);
      js :: a: for (;;) { if (b) break a¶/`/.test(c); continue a¶/`/.test(c); break¶a / 2; a = '/`' }
      js :: a = function () {} / 2; b = '/`'; a = async function* f(c = function () {}) {} / 2; b = '/`';
      js :: a = class extends f() {} / 2; b = '/`'; class A {} /`/; export default async function () {} /`/;
      ts :: a = function (): { b: C } {} / 2; b = '/`'; switch (a) {} /`/; a = () => {}¶/`/;
      js :: a = 'unclosed¶
      js :: a = <p title="it's \\" {...b}>import 'x' isn't `code` // {c && <b>(d)</b>}</p>;
      js :: a = <><a.b c=<d/> /* ' */ /><svg:g>(')</svg:g></>;
      js :: a < b; a << b; a++ < b; f(a) < b;
      js :: a = <T>(b: T) => b; a = <T: B>(b) => b; type F = { <T>(a: Array<T>): T };
      ts :: a = <T>b; a = <any>{}; a! / 2;
      tsx :: a = <T,>(b: T) => b; a = <T extends B>(b) => b; a = <const T>(b) => b; a?.<T>(b);
      tsx :: a = <List<Map<A, () => B>> c="d">'</List>; let f: <T>(a: T) => T; '</T>';
      """)
  void whatIsNoCodeHidesNothingAndAddsNothing(String extension, String before) {
    String found = imports(extension, before + " import 'real'; a / 2");
    assertEquals(before.startsWith("export") ? "a real" : "real", found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      jsx :: <a b={require('a')}>{import('b')}</a>; `${require('c')}` :: a:REQUIRE b:DYNAMIC c:REQUIRE
      vue :: <script>import 'a'</script><script setup lang="ts" generic="T extends A<B>">a = <T>b; import 'b'</script> :: a b
      vue :: <template><template/><template #a>{{ '</template>' }}</template><script>import 'x'</script></template><script src="a"/> :: a
      vue :: <!-- <script>import 'x'</script> --><docs><script>import 'x'</script></docs><script>import 'a'</script> :: a
      svelte :: <svelte:head><script>import 'x'</script></svelte:head><br><script module>import 'a'</script> :: a
      svelte :: {#if a <b}<p on:a={() => '<p>'} b="{"}"}">it's</p>{/if}{@html '<script>import "x"'}<script lang=ts>import type A from 'a'</script> :: a:type
      """)
  void findsCodeInsideMarkup(String extension, String source, String expected) {
    assertEquals(expected, imports(extension, source));
  }

  @Test
  void computedImportsAreListedApart() {
    ScanResult result =
        ImportScanner.scan(
            "a.ts",
            """
            import(`./${a}`, b); try { require('a' + f(b, require('c'))) } catch {}
            function require(a) {} class A { import(a) {} require(a: B): C; import(a?: B); require() }
            """);
    assertEquals(
        "`./${a}`:DYNAMIC 'a' + f(b, require('c')):REQUIRE:optional",
        describe(result.computedImports()));
    assertEquals("c:REQUIRE:optional", describe(result.imports()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      export const a = 1 :: true :: false
      import.meta.url :: true :: false
      import a from 'a'; require(a) :: true :: true
      module.exports = { export: 1, import: 2 } :: false :: true
      exports.a = import('a') :: false :: true
      a.exports.b = module.id :: false :: false
      """)
  void tellsTheSignsOfEachModuleSystem(String source, boolean isModule, boolean isCommonJs) {
    ScanResult result = ImportScanner.scan("a.js", source);
    assertEquals(isModule, result.hasModuleSyntax());
    assertEquals(isCommonJs, result.hasCommonJsSigns());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void placesAreTheSameInEveryEncoding(String encoding) {
    byte[] bytes =
        "#!/a'\r\n\r/* é€ */ import\u00a0'ü'; import\n 'b'".getBytes(Charset.forName(encoding));
    assertEquals("[3:17 import 'ü', 4:2 import 'b']", ImportScanner.scan("a.js", bytes).toString());
  }

  @Test
  void columnsCountCodeUnitsAfterTheByteOrderMark() {
    assertEquals(
        "[1:13 import 'a', 2:8 import 'b']",
        ImportScanner.scan("a.js", "\uFEFF'😀';import 'a' //\u2028import 'b'").toString());
  }

  @Test
  void scriptsAreKnownByTheirExtension() {
    assertEquals(
        List.of("a.mts", "/b/a.vue"),
        Stream.of("a.mts", "/b/a.vue", "a.json", "js", "a.js/b")
            .filter(ImportScanner::isScript)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"`${[(", "<a>{", "=/[", "<T>(", "require(", "import a ", "{{", "<a b={", "=</*"})
  void repetitionCostsNeitherStackNorQuadraticTime(String piece) {
    String source = "import 'a';" + piece.repeat(300_000);
    assertEquals("a", imports("tsx", source));
    String markup = "<script>import 'a'</script><template>" + piece.repeat(300_000);
    assertEquals("a a", imports("vue", markup) + " " + imports("svelte", markup));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{(/[)}",
        "{<b>(a)</b>}",
        "url(",
        "url(\"#{",
        "/** @type {",
        "/** @import a ",
        "`` ` ",
        "{'\n",
        "import a\n\n<a>\n\n",
        "<a ",
        "</",
        "<script>",
        "// a\n ",
        "new URL(",
        "vi.mock<",
        "(function(){require('a')",
        "a=createRequire(",
        "@Component({styleUrls:[",
        "%aaa",
        " "
      })
  void repetitionIsCheapInEverySyntax(String piece) {
    String source = piece.repeat(100_000);
    for (String name : ScanFuzzer.NAMES) {
      assertEquals(name.equals("a.html"), ImportScanner.scan(name, source).page().isPresent());
    }
  }

  @Property(seed = "1", tries = 3000)
  void aSeedWithAPieceCutOutIsNoError(
      @ForAll @IntRange(max = 1000) int seed,
      @ForAll @IntRange(max = 120) int from,
      @ForAll @IntRange(max = 120) int length) {
    String text = ScanFuzzer.SEEDS.get(seed % ScanFuzzer.SEEDS.size());
    int start = Math.min(from, text.length());
    ScanFuzzer.fuzzerTestOneInput(
        new StringBuilder(text).delete(start, start + length).toString().getBytes(UTF_8));
  }

  @Test
  void aSourceBeyondALimitIsRefused() {
    for (byte[] source :
        List.of(new byte[(64 << 20) + 1], "import''".repeat(2_000_001).getBytes(UTF_8))) {
      ResolveException e =
          assertThrows(ResolveException.class, () -> ImportScanner.scan("big.js", source));
      assertEquals(ErrorCode.LIMIT_EXCEEDED, e.code());
      assertTrue(e.getMessage().contains("big.js"), e.getMessage());
    }
  }

  @Property(seed = "1", tries = 5000)
  void badSyntaxIsNoErrorAndHidesNoEarlierImport(@ForAll("debris") String debris) {
    ScanFuzzer.fuzzerTestOneInput(debris.getBytes(UTF_8));
    assertTrue(imports("tsx", "import 'first';" + debris).startsWith("first"));
  }

  @Provide
  Arbitrary<String> debris() {
    String pieces =
        "import export require( from type try ` ' \" 'a' / * \\ ${ { } ( ) [ < > </ <a = , . : é \n <script> <script src=";
    return Arbitraries.of(pieces.split(" "))
        .list()
        .ofMaxSize(20)
        .map(list -> String.join("", list));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u00a0", "\u2003", "\u3000", "\ufeff", "\u2028"})
  void aSpaceBeyondAsciiSeparatesWords(String space) {
    assertEquals("a", imports("js", "import" + space + "é€" + space + "from" + space + "'a'"));
  }

  /** The two sources of a row differ in one property, and have their specifier in one place. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      import('a') :: import('b')
      import ('a') :: require('a')
      ;;;import('a') :: ;;¶   import('a')
      import('a') :: import( 'a')
      import A      from 'a' :: import type A from 'a'
      import type { A } from 'a' :: import { type A } from 'a'
      ;;;{ import('a') } :: try{ import('a') }
      ;;;;;import('a') :: f => import('a')
      import(/* vite-ignore  */ 'a') :: import(/* @vite-ignore */ 'a')
      import 'a' :: import 'a' with { type: 'json' }
      import 'a' :: import 'a' with { imports: './b' }
      require.asset('a') :: require.addon('a')
      require.asset('a') :: require.asset('b')
      jest.mock('a', f) :: jest.mock('a', f, { virtual: true })
      import.meta.glob('a') :: import.meta.glob('a', { base: 'b' })
      require.context('a') :: require.context('a', false)
      """)
  void findingsAreEqualOnlyIfAllTheirPropertiesAre(String one, String other) {
    assertEquals(findings(one), findings(one));
    assertEquals(findings(one).hashCode(), findings(one).hashCode());
    assertNotEquals(findings(one), findings(other));
  }

  private static List<List<?>> findings(String source) {
    ScanResult result = Scans.scan("ts", source);
    return List.of(result.imports(), result.references());
  }

  @Test
  void aResultPrintsOnlyTheListsThatItHas() {
    assertEquals("[1:8 import 'a']", Scans.scan("js", "import 'a'").toString());
    assertEquals(
        "[], computed [1:8 dynamic 'a'], references [2:11 mock 'b']",
        Scans.scan("js", "import(a)¶jest.mock('b')").toString());
  }
}
