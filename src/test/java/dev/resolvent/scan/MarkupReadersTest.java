package dev.resolvent.scan;

import static dev.resolvent.scan.Scans.scan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupReadersTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      svelte :: <p>import('x')</p>{#await import('a') then b}{/await}<c on:d={() => import('b')} e="f {import('c')}" g="import('x')"/> :: a b c
      astro :: ---¶import 'a'¶const b = `¶---¶import 'x'`¶import 'b'¶---¶import 'x'<script>import 'c'</script><script src="d"></script> :: a b c d
      astro :: <script is:inline>import 'x'</script><script type="module" src="x"></script><script src={x}/><!-- <script>import 'x'</script> --><script>import 'a'</script> :: a
      astro :: {a.map((b) => <p>it's<br>{c ? <script>import 'a'</script> : import('b')}</p><i/>)} import('x') {'<script>import "x"</script>'} :: a b
      astro :: <A b={`<script>import 'x'</script>`} c="{" d=`e f>`/><pre is:raw>{import('x')}</pre>{a < b && <>{import('a')}</>} :: a
      mdx :: ---¶import: x¶---¶import A from 'a'¶import {¶¶B } from 'b' // c¶¶# It's¶export * from 'c'¶¶We¶import 'x' :: a b c
      mdx :: ````md¶```¶import 'x'¶```¶¶import 'x'¶````¶import 'a'¶¶- ~~~¶¶import 'x'¶  ~~~¶¶  import 'x' :: a
      mdx :: Use `{import('x')}` or \\{import('x')}. <img src={require('a')} />¶¶<A b={`¶¶import 'x'¶`} />¶¶{/*¶¶import 'x'¶*/} :: a
      mdx :: $f^{a'}$¶¶```js¶import 'x' }¶```¶¶<!--¶¶import 'x'¶-->¶¶import 'a' :: a
      html :: <SCRIPT TYPE=Module>import 'a'; import '{{ x }}'</SCRIPT><script>import('x')</script><textarea><script type=module>import 'x'</script></textarea> :: a
      astro :: <!-- a -->¶---¶import 'a'¶---¶<script src="//x/y"></script><script src=""></script>{b[0] < c && d.e < f && import('b')} :: a b
      mdx :: $$¶¶import 'x'¶$$¶¶```a``` {import('a')}¶¶> ```¶> {import('x')}¶> ``` b¶> {import('x')}¶> ```  ¶¶import 'b'¶¶```¶import 'x' :: a b
      mdx :: An `open span¶```¶import 'x' `¶```¶¶{import.meta.a} {{ import: import('a') }} { prose¶¶import 'b' :: a b
      html :: <script type=module>import 'data:text/javascript,{}'; import '<%= x %>'; import(x); import.meta.glob('{a,b}')</script> :: data:text/javascript,{}
      vue :: <script src=""></script><script src="a"></script><div src="x"></div><script lang="typescript">import 'b'</script> :: a b
      """)
  void findsImports(String extension, String source, String expected) {
    assertEquals(expected, Scans.specifiers(extension, source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      vue :: <template src="a"/><style src='b'></style><style scoped lang="scss">@use 'c';</style><style>d { e: url(f) }</style> :: template_url:a style_url:b sass_use:c style_asset:f
      svelte :: <div><style>@import 'x';</style></div><style type="text/less">@import 'a';</style> :: less_import:a
      astro :: <style is:inline>@import 'x';</style><p><style lang="sass">¶@import a¶</style></p> :: sass_import:a
      html :: <script type="module" src=" a?b&amp;c "></script><script src=x></script><!-- <script type=module src=x> --><script src=/d type=module></script> :: page_script:a?b&c page_script:/d
      html :: <template><script type=module src=x></script></template><%-- <script type=module src=x></script> --%><script type=module src=a%20b%C3%A9></script> :: page_script:a%20b%C3%A9
      html :: <script type=module src="{{ a }}"></script><script type=module src=x th:src="@{/b}"></script><script type=module src="%BASE%/c"></script> :: page_script~{{ a }} page_script~@{/b} page_script~%BASE%/c
      html :: </template><template/><title/><script type=module src=" "/><script type=module data-th-src="@{/a}"></script><script type=module src=b /> :: page_script~@{/a} page_script:b
      htm :: <#-- <script type=module src=x></script> --><script type=module src=a></script> :: page_script:a
      vue :: <template src=""/><style src="" /><custom src="x"/><div><template src="x"/></div><style lang="stylus"></style> :: §§
      """)
  void findsReferences(String extension, String source, String expected) {
    assertEquals(expected, Scans.references(extension, source));
  }

  @Test
  void blocksInOtherLanguagesAreNamed() {
    ScanResult result =
        scan(
            "vue",
            "<script lang=coffee>require('x')</script><style lang=stylus>a</style><style lang=stylus>b</style>");
    assertEquals(List.of("coffee", "stylus"), result.unreadLanguages());
    assertEquals(List.of(), result.imports());
  }

  @Test
  void aPageHasItsImportMapsAndItsBase() {
    ScannedPage page =
        scan(
                "html",
                """
        <!doctype html><base target=a><base href="/b/"><base href="/c/"><style>@media print {#a{b:c}}</style>
        <script type="importmap">{"imports":{}}</script><script type=module>f(`${a}`, {b:{c}})</script>
        """)
            .page()
            .orElseThrow();
    assertEquals(List.of("{\"imports\":{}}"), page.importMaps());
    assertEquals(Optional.of("/b/"), page.base());
    assertFalse(page.isTemplate());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<html xmlns:th='a'>", "<p th:text='a'>", "<%@ page %>", "<c:if test='a'>", "<#if a>",
            "<p>${a}</p>", "<title>{{a}}</title>",
        "{#include base}", "<a href='{b}'>", "{% block a %}", "<script>a = <%= b %></script>",
            "#set($a = 1)", "<?php a ?>", "---\na: b\n---"
      })
  void aTemplateIsKnownByItsSigns(String source) {
    assertTrue(scan("html", source).page().orElseThrow().isTemplate());
  }
}
