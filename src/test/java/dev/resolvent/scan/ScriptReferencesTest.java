package dev.resolvent.scan;

import static dev.resolvent.scan.Scans.references;
import static dev.resolvent.scan.Scans.scan;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptReferencesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      js :: new Worker(new URL('a', import.meta.url), { type: 'module' }); new self.SharedWorker( new URL(`b`, import.meta.url,)) :: worker:a worker:b
      js :: s.register(new URL('a', import.meta.url)); f(new URL('b', import.meta.url).href); new URL(`c/${d}`, import.meta.url) :: worker:a url:b url~`c/${d}`
      js :: new URL('x'); new URL('x', base); new Worker('x'); new URL('.', import.meta.url); new URL('../x/', import.meta.url) :: §§
      js :: new URL('data:,x', import.meta.url); new URL(`https://${x}`, import.meta.url); new URL('x', import.meta.env.BASE) :: §§
      js :: import.meta.resolve('a'); import.meta.resolve?.('b'); import.meta.resolve('./'); import.meta.resolve('c', d) :: meta_resolve:a meta_resolve:b meta_resolve~'c'
      js :: try { require.resolve('a') } catch {} require.resolve('b', { paths }); require.resolve.paths('x'); y.require.resolve('x') :: require_resolve:a? require_resolve~'b'
      js :: require.addon(); require.addon('a', __filename); require.addon.resolve('b'); import.meta.addon(); require.addon.host :: addon:. addon:a addon:b addon:.
      js :: require.asset('a'); import.meta.asset('b'); require.asset(); require.asset('c', d) :: asset:a asset:b asset~'c'
      js :: const load = createRequire(import.meta.url); load('a'); function f() { load.resolve('b'); x.load('x') } :: created_require:a require_resolve:b
      ts :: import { createRequire as make } from 'module'; const load: NodeRequire = make(fileURLToPath(import.meta.url)); load('a') :: created_require:a
      js :: const { createRequire: make } = m; make(__filename)('a'); m.createRequire(import.meta.url).resolve('b') :: created_require:a require_resolve:b
      js :: var load = /* @__PURE__ */ (0, m.createRequire)(__filename); load('a'); let get = require('module').createRequire(__filename); get('b') :: created_require:a created_require:b
      js :: const load = createRequire(root); load('a'); const require = createRequire(root + '/'); require.resolve('b') :: created_require~'a' require_resolve~'b'
      js :: { const load = createRequire(__filename) } load('x'); const t = createRequire(__filename); t('a'); f(t => t('x')) :: created_require:a
      js :: jest¶.mock('a', () => b.mock('x'))¶.unmock('c').mock('d'); jest.requireActual('e').read('x'); f().mock('x') :: mock:a mock:c mock:d mock:e
      js :: await Astro.glob('./a/*.md'); Astro.redirect('x'); b.Astro.glob('x') :: glob:./a/*.md
      js :: jest.mock('a'); jest.mock('b', () => ({ virtual: 1, ...jest.requireActual('c') }), { virtual: true }); jest.fn('x') :: mock:a mock:b! mock:c
      ts :: vi.mock('a', { spy: true }); vi.mock(import('x')); await vi.importActual<typeof import('x')>('b'); x.vi.mock('x') :: mock:a mock:b
      js :: /** @import { A,¶ * B } from 'a'¶ * @import * as c from "b" */ /** @type {import('c').C | { d: typeof import("d") }} */ :: jsdoc:a jsdoc:b jsdoc:c jsdoc:d
      js :: /** Like import('x'). @example import('x')¶ @import 'x'; `@type {import('x')}` @param {A} b import('x') */ /* @type {import('x')} */ :: §§
      js :: f(/** @type import('a').A */ (b)); /**¶ * ```¶ * @type {import('x')}¶ * ```¶ * @returns {Promise<import('b')>} */ :: jsdoc:a jsdoc:b
      ts :: /** @type {import('x')} */ let a :: §§
      ts :: /* c */¶/// <reference path="a\\b" />¶/// <reference types='c'/>¶/// <reference lib="x" />¶let d¶/// <reference path="x" /> :: reference_path:a\\b reference_types:c
      ts :: @Component({ a: { templateUrl: 'x' }, templateUrl: 'a', styleUrls: ['b', C, `d`,], styleUrl: 'e' }) class A {} :: template_url:a style_url:b style_url~C style_url:d style_url:e
      ts :: route({ templateUrl: 'x' }); @Directive({ templateUrl: 'x' }) @core.Component({ 'templateUrl': 'a' + b }) class A {} :: template_url~'a'
      ts :: import.meta.glob<{ a: () => B; c: D }>('a/*'); import.meta.glob([b]); require.context('c', d) :: glob:a/* glob~[b] require_context~'c'
      js :: module.require('a'); try { module.require('b') } catch {} module.require(c); module.require.resolve('d') :: module_require:a module_require:b? module_require~c require_resolve:d
      js :: x.module.require('x'); x.require('x'); module.required('x'); f(module.require); module['x']; module.require = g('x') :: §§
      js :: jest.unstable_mockModule('a', f); vitest.mock('b'); jest.mock('c').fn('x'); vi.fn('x'); jest; jest.('x') :: mock:a mock:b mock:c
      js :: jest.mock('a', f, { virtual: false }); jest.mock('b', { virtual: true }); jest.mock(c) :: mock:a mock:b mock~c
      js :: new URL('x', import('y')); new URL('a', __filename); new URL('x', __filename + y); new URL(b, import.meta.url) :: url:a url~b
      js :: import.meta.resolve(a); import.meta.resolve('x/'); import.meta.resolve('./b'); import.meta.resolve('node:fs') :: meta_resolve~a meta_resolve:./b meta_resolve:node:fs
      js :: require.asset('a', { with: { type: 'text' } }); require.resolve('b', { with: c }); require.resolve('c', d, { paths }) :: asset:a require_resolve:b require_resolve~'c'
      js :: const load = createRequire(import.meta.filename); load('a'); load.cache('x'); ({ f: function load(x) {} }) :: created_require:a
      js :: const load = createRequire(pathToFileURL(__filename)); load('a'); const get = createRequire(import.meta.dirname); get('b') :: created_require:a created_require~'b'
      js :: const load = createRequire(fileURLToPath); load('a'); const get = createRequire(__filename + x); get('b') :: created_require~'a' created_require~'b'
      js :: import { createRequire, other } from 'module'; f({ createRequire: g() }); g(__filename)('x'); other(__filename)('x') :: §§
      js :: const require = createRequire(import.meta.url); require.resolve('a'); const t = createRequire(__filename); function f(t) { t('x') } :: require_resolve:a
      js :: import.meta.glob('a', { base: b }); import.meta.glob(c); import.meta.glob([]); import.meta.glob(['d'].concat(e)) :: glob~'a' glob~c glob~[] glob~['d'].concat(e)
      js :: require.context('a', !1, 5); import.meta.webpackContext('b', { recursive: !0, regExp: /c/ }) :: require_context~'a' require_context:b
      ts :: require.resolve!('a'); jest.requireActual<A<B>>('b'); if (jest.mock < c) d('x'); jest.mock < e; f > ('x') :: require_resolve:a mock:b
      ts :: /// <reference path="x"¶/// <reference types="a" path="x" resolution-mode="require" />¶/// <reference resolution-mode="import" path="b" /> :: reference_types:a reference_path:b
      js :: /** a@type {import('x')} `open¶ * @type {import('a')} @param import('x') @type {import.b} @type {import(c)} @type {import('x¶ @type */ :: jsdoc:a
      js :: /** @import A from b @import from 'x' @import A from 'a' @type {'}' | import('b')} */ :: jsdoc:a jsdoc:b
      ts :: @Component({ styleUrls: 'a', templateUrl: , styleUrl: `${b}` }) class A {} @Component({ templateUrl: :: style_url:a style_url~`${
      """)
  void findsReferences(String extension, String source, String expected) {
    assertEquals(expected, references(extension, source));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void findsAnImportAtAnyOffsetInAComment(int spaces) {
    assertEquals("jsdoc:a", references("js", "/**" + " ".repeat(spaces) + "@import A from 'a'*/"));
  }

  @Test
  void importsAmongTheArgumentsAreStillFound() {
    String source =
        """
        jest.mock('x', () => require('a')); vi.mock(import('b')); new URL(require('c'), import('d'))
        vi.importActual<typeof import('e')>('x'); @Component({ styleUrls: [require('f')], g: import('g') })
        """;
    assertEquals("a b c d e f g", Scans.specifiers("ts", source));
  }

  @Test
  void globsAndContextsHaveTheirArguments() {
    List<ScannedReference> found =
        scan(
                "js",
                """
        import.meta.glob(['./*.js', '!./a.js'], { eager: true, base: './b' })
        require.context('./c', false, /[/]\\.svg$/i, 'lazy'); require.context('./d')
        import.meta.webpackContext('./e', { recursive: !1, regExp: /f/ })
        """)
            .references();
    assertEquals(
        Optional.of(new ScannedReference.Glob(List.of("./*.js", "!./a.js"), "./b")),
        found.get(0).glob());
    assertEquals(
        List.of(
            new ScannedReference.Context(false, "[/]\\.svg$", "i"),
            new ScannedReference.Context(true, "^\\./.*$", ""),
            new ScannedReference.Context(false, "f", "")),
        found.stream().flatMap(each -> each.context().stream()).toList());
  }

  private static String those(Predicate<ScannedImport> test, String source) {
    return scan("ts", source).imports().stream()
        .filter(test)
        .map(ScannedImport::specifier)
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      require('x'); function f() { if (a) { require('a') } } require('x') :: a
      if (a) { require('x') } switch (a) { case f(): { require('x') } } try {} catch (e) { require('x') } :: §§
      a = { get b() { return require('a') }, c: () => require('b'), d: require('x') } :: a b
      const f = () => g(require('a'))¶const h = require('x')¶type F = () => void¶require('x') :: a
      class A extends f() { static b = require('x'); c(): Map<D, E> { require('a') } f(): void { require('b') } } :: a b
      (function () { require('x'); function f() { require('a') } (() => { require('x') })() })(); !function () { require('x') }.call(this) :: a
      function f() { (function () { require('a') })() } (g); a ? f() : { b: require('x') } :: a
      """)
  void callsInFunctionsAreDeferred(String source, String expected) {
    assertEquals(expected, those(ScannedImport::isDeferred, source));
  }

  @Test
  void inlineTypesAndMagicCommentsAreNoted() {
    assertEquals(
        "a b",
        those(
            ScannedImport::hasOnlyInlineTypes,
            """
        import { type A } from 'a'; export { type B } from 'b'; import type { C } from 'x'; import { type D, e } from 'x'
        """));
    assertEquals(
        "a b",
        those(
            ScannedImport::isLeftToRuntime,
            """
        import(/* @vite-ignore */ 'a'); require('b' /* webpackIgnore: true */); import(/* webpackIgnore: false */ 'x')
        """));
  }

  @Test
  void requireTakesAttributes() {
    ScannedImport found =
        scan("js", "require('x', { y }); require('a', { with: { type: 'binary', imports: 'b' } })")
            .imports()
            .get(0);
    assertEquals(
        "a binary b",
        found.specifier()
            + " "
            + found.typeAttribute().orElseThrow()
            + " "
            + found.importsAttribute().orElseThrow());
  }

  @Test
  void aComputedImportHasItsFixedStart() {
    String source =
        "import(`a/${b}`); require('c/' + d); import('e/'.concat(f)); import('g' + h ? i : j); import(`${k}/`)";
    assertEquals(
        List.of("a/", "c/", "e/", "none", "none"),
        scan("js", source).computedImports().stream()
            .map(found -> found.fixedStart().orElse("none"))
            .toList());
  }

  @Test
  void onlyALeadingCommentTurnsTypeCheckingOnOrOff() {
    assertEquals(Optional.of(true), scan("js", "#!/bin/a¶/* b */ // @ts-check¶c").checksTypes());
    assertEquals(Optional.of(false), scan("js", "// @ts-nocheck: old").checksTypes());
    assertEquals(Optional.empty(), scan("js", "a // @ts-check").checksTypes());
  }
}
