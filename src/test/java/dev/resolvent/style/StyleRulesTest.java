package dev.resolvent.style;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.driver.Resolver;
import dev.resolvent.driver.Trace;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.ScannedReference.Kind;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StyleRulesTest {
  private static final Url PARENT = Url.parse("file:///app/src/main.scss");
  private static final MemoryHost HOST =
      Trees.app(
          """
      --- package.json
      {"imports": {"#theme/*": "./src/theme/*"}}
      --- src/_partial.scss
      --- src/indented.sass
      --- src/plain.css
      --- src/both.css
      --- src/_both.scss
      --- src/twice.scss
      --- src/_twice.sass
      --- src/old.import.scss
      --- src/old.scss
      --- src/theme/_index.scss
      --- src/theme/_dark.scss
      --- src/jquery.ui.less
      --- src/mixins.less
      --- src/script.js
      --- src/img/a b.png
      --- shared/_tokens.scss
      --- shared/_partial.scss
      --- shared/tokens.less
      --- public/logo.svg
      --- node_modules/kit/package.json
      {"main": "kit.js", "sass": "scss/kit.scss", "less": "less/kit.less", "style": "kit.min.css"}
      --- node_modules/kit/kit.js
      --- node_modules/kit/kit.min.css
      --- node_modules/kit/less/kit.less
      --- node_modules/kit/scss/kit.scss
      --- node_modules/kit/scss/_grid.scss
      --- node_modules/kit/notice.txt
      --- node_modules/kit/font.woff
      --- node_modules/modern/package.json
      {"exports": {".": {"sass": "./_all.scss", "style": "./all.css", "default": "./all.js"}, "./parts/*": "./src/*"}}
      --- node_modules/modern/_all.scss
      --- node_modules/modern/all.css
      --- node_modules/modern/all.js
      --- node_modules/modern/hidden.css
      --- node_modules/modern/src/_button.scss
      --- node_modules/scripted/package.json
      {"main": "index.js"}
      --- node_modules/scripted/index.js
      --- node_modules/scripted/_index.scss
      """);

  private static final StyleRules RULES =
      new StyleRules(
          () ->
              Bundler.browserBuilder()
                  .alias(Map.of("@", "/app/src"))
                  .roots(Url.parse("file:///app/public/")),
          List.of(Url.parse("file:///app/shared")));

  private static Resolution resolve(Kind kind, String specifier) {
    return Resolver.of(RULES.forKind(kind).orElseThrow(), HOST).resolve(specifier, PARENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SASS_USE | partial | src/_partial.scss
      SASS_USE | ./partial.scss | src/_partial.scss
      SASS_USE | indented | src/indented.sass
      SASS_USE | plain | src/plain.css
      SASS_USE | both | src/_both.scss
      SASS_USE | theme | src/theme/_index.scss
      SASS_USE | old | src/old.scss
      SASS_IMPORT | old | src/old.import.scss
      SASS_USE | tokens | shared/_tokens.scss
      SASS_USE | @/theme/dark | src/theme/_dark.scss
      SASS_USE | ~@/theme | src/theme/_index.scss
      SASS_USE | '#theme/_dark.scss' | src/theme/_dark.scss
      SASS_USE | '#theme/dark' | src/theme/_dark.scss
      SASS_USE | kit | node_modules/kit/scss/kit.scss
      SASS_IMPORT | ~kit/scss/grid | node_modules/kit/scss/_grid.scss
      SASS_USE | pkg:kit/scss/grid | node_modules/kit/scss/_grid.scss
      SASS_USE | modern | node_modules/modern/_all.scss
      SASS_USE | modern/parts/button | node_modules/modern/src/_button.scss
      SASS_USE | modern/src/button | node_modules/modern/src/_button.scss
      SASS_USE | scripted | node_modules/scripted/_index.scss
      SASS_USE | pkg:modern/src/button | node_modules/modern/src/_button.scss
      LESS_IMPORT | kit/notice.txt | node_modules/kit/notice.txt
      LESS_IMPORT | mixins | src/mixins.less
      LESS_IMPORT | jquery.ui | src/jquery.ui.less
      LESS_IMPORT | tokens | shared/tokens.less
      LESS_IMPORT | ~kit | node_modules/kit/less/kit.less
      CSS_IMPORT | plain.css?v=1 | src/plain.css
      CSS_IMPORT | ./plain | src/plain.css
      CSS_IMPORT | kit | node_modules/kit/kit.min.css
      CSS_IMPORT | modern | node_modules/modern/all.css
      STYLE_URL | ./_partial.scss | src/_partial.scss
      STYLE_ASSET | img/a%20b.png?#iefix | src/img/a%20b.png
      STYLE_ASSET | @/img/a b.png | src/img/a%20b.png
      STYLE_ASSET | /logo.svg#icon | public/logo.svg
      STYLE_ASSET | ~kit/font.woff | node_modules/kit/font.woff
      SASS_USE | theme/ | src/theme/_index.scss
      SASS_USE | ../shared/tokens | shared/_tokens.scss
      LESS_IMPORT | mixins.less | src/mixins.less
      LESS_IMPORT | plain.css | src/plain.css
      """)
  void findsAFile(Kind kind, String specifier, String path) {
    assertEquals("file:///app/" + path, resolve(kind, specifier).url().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SASS_USE | script | MODULE_NOT_FOUND
      SASS_USE | mixins | MODULE_NOT_FOUND
      SASS_USE | ./kit | MODULE_NOT_FOUND
      SASS_USE | ~partial | MODULE_NOT_FOUND
      SASS_USE | pkg:partial | MODULE_NOT_FOUND
      SASS_USE | sass:maths | MODULE_NOT_FOUND
      SASS_USE | fs | MODULE_NOT_FOUND
      CSS_IMPORT | partial | MODULE_NOT_FOUND
      CSS_IMPORT | scripted | MODULE_NOT_FOUND
      STYLE_ASSET | script | MODULE_NOT_FOUND
      STYLE_ASSET | img | MODULE_NOT_FOUND
      STYLE_ASSET | 100%.png | MODULE_NOT_FOUND
      """)
  void failsWithTheSpecifierAsItIsWritten(Kind kind, String specifier, ErrorCode code) {
    ResolveException failure = assertThrows(ResolveException.class, () -> resolve(kind, specifier));
    assertEquals(code, failure.code());
    assertTrue(failure.getMessage().contains(specifier), failure.getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SASS_USE | pkg:modern/gone | PACKAGE_PATH_NOT_EXPORTED | do not offer './gone'
      CSS_IMPORT | modern/hidden.css | PACKAGE_PATH_NOT_EXPORTED | do not offer './hidden.css'
      SASS_USE | modern/parts/gone | MODULE_NOT_FOUND | to './src/gone', which names no file
      """)
  void aPackageRefusesTheNameAsItIsWritten(
      Kind kind, String specifier, ErrorCode code, String words) {
    ResolveException failure = assertThrows(ResolveException.class, () -> resolve(kind, specifier));
    assertEquals(code, failure.code());
    assertTrue(failure.getMessage().contains(words), failure.getMessage());
  }

  @Test
  void twoFilesThatRankAlikeGetAWarning() {
    Trace trace = Trace.of(RULES.forKind(Kind.SASS_USE).orElseThrow().start("twice", PARENT), HOST);
    assertEquals("twice.scss", trace.resolution().orElseThrow().url().name());
    assertEquals(
        List.of(
            "Sass cannot tell whether 'twice' means 'twice.scss' or '_twice.sass'. Remove or rename one of them."),
        trace.warnings());
  }

  @Test
  void sassHasBuiltInModules() {
    assertEquals(Format.BUILTIN, resolve(Kind.SASS_USE, "sass:math").format());
  }

  @Test
  void theReferencesOfScriptsHaveOtherRules() {
    assertTrue(RULES.forKind(Kind.WORKER).isEmpty());
  }
}
