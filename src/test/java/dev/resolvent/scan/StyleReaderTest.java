package dev.resolvent.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StyleReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      css :: @import 'a'; @IMPORT url( b ) screen; @import"c"layer(x); @import url(https://x/y); @use 'x'; :: css_import:a css_import:b css_import:c
      css :: a { b: URL(a//b.png), url( "c d?e#f" ), url(g\\(\\68 \\)); content: "url(x)"; c: my-url(x) } /* url(x) */ :: style_asset:a//b.png style_asset:c d?e#f style_asset:g(h)
      css :: a { b: url(), url(''), url(#x), url(//x), url(data:a/b,(x)), url("data:,url(x)"), url(a) } :: style_asset:a
      css :: @namespace a url(x); @supports (b: url(x)) { c { behavior: url(x); d: url(a) } }¶ // e: url(x) :: style_asset:a
      css :: a { b: image-set("a" 1x type("x"), url(b) 2x); content: "x" } .c\\'d { e: url(c) } :: style_asset:a style_asset:b style_asset:c
      css :: .a { composes: b c from 'a'; composes: d from global } @value e from "b"; @keyframes f { from { content: 'x' } } :: css_import:a css_import:b
      css :: a { b: url("${c}/d"), url({{ e }}), url(@/f), url(unclosed¶ } :: style_asset~"${c}/d" style_asset~{{ e }} style_asset:@/f
      scss :: @use 'a' as b with ($c: 'x'); @forward "b"; @include meta.load-css('c', $with: ()); // @use 'x' :: sass_use:a sass_use:b sass_use:c
      scss :: @import 'a',¶ /* x */ 'b', 'c.css', url(d), 'e' print, screen; @import 'http://x' :: sass_import:a sass_import:b css_import:c.css css_import:d css_import:e
      scss :: a { b: url($c) url("#{f("d")}/e") url('f' + $g) url(h.$i) url(j(k)) url("data:#{$x}") "#{"url(x)"}" } :: style_asset~$c style_asset~"#{f("d")}/e" style_asset~'f' + $g style_asset~h.$i style_asset~j(k)
      sass :: @import a, b/c¶// x¶  @import x¶¶  @import x¶/* x¶  @use 'x'¶@use 'd'¶@import 'e'¶f¶  g: url(h) :: sass_import:a sass_import:b/c sass_use:d sass_import:e style_asset:h
      less :: @import (reference, optional) 'a'; @import url(b); @import 'c.css'; @import (inline) 'd.css'; @import (css) 'e'; :: less_import:a? less_import:b css_import:c.css less_import:d.css css_import:e
      less :: @import '@{a}/b'; @use: 'x'; c { d: url(@e) url(@f/g) data-uri('image/png', 'h') } // url(x) :: less_import~'@{a}/b' style_asset~@e style_asset:@f/g style_asset:h
      css :: a { b: load-css('x') data-uri('x') url image-set; c: url(a\\0 b) } @import x; @reference "c"; @reference x :: style_asset:a�b css_import:c
      scss :: @include meta.load-css($a); @include meta.load-css('b' + $c); @include meta.load-css('d'); @include load-css; @import x :: sass_use~'b' sass_use:d
      scss :: @import 'a' (min-width: 1px); b { c: url(d + e) } @use 'unclosed¶ :: css_import:a style_asset~d + e
      less :: @import x; @import (less) 'a.css'; @import 'https://x'; b { c: data-uri(@d) data-uri('e') data-uri('x' 1) data-uri } :: less_import:a.css style_asset:e
      sass :: @import a;¶@import b :: sass_import:a sass_import:b
      pcss :: @import 'a'; b { c: url(d + e) } :: css_import:a style_asset:d + e
      """)
  void findsReferences(String extension, String source, String expected) {
    assertEquals(expected, Scans.references(extension, source));
  }
}
