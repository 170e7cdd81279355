package dev.resolvent.scan.commonjs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportScannerTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '§',
      textBlock =
          """
      exports.a = exports.b = void 0; module.exports.c = 1 -> a b c
      exports['a-b'] = 1; exports[name] = 2; exports.c == 3; other.exports.d = 4 -> a-b
      Object.defineProperty(exports, "a", {}); Object.defineProperty(other, "b", {}) -> a
      module.exports = { a, b: f(x, y), "c": { x, y }, d() {}, get e() {}, async *f() {}, [x]: 1, get: 2 } -> a b c d e f get
      0 && (module.exports = { a, b }) -> a b
      Object.assign(module.exports, { a }); Object.assign(other, { b }) -> a
      /* exports.x = 1 */ "exports.y = 1"; exports.a = 1 // exports.z = 1 -> a
      `exports.x = ${{ y: `${exports.a = 1}` }} exports.z = 1`; exports.b = 1 -> a b
      x = /["`/]\\//; exports.a = 1; if (x) /'/.test(x); exports.b = 1 -> a b
      x = (1) / 2; exports.a = y++ / 2; exports.b = z.in / 2; exports.c = 1 -> a b c
      module.exports = exports = { a, async * b() {}, get 'c'() {}, *d() {}, set() {} } -> a b c d set
      exports['a'] == 1; exports['b'] = 1; Object.assign(exports, other, { c }); f(exports, { d }) -> b
      """)
  void findsNames(String source, String names) {
    assertEquals(names, String.join(" ", ExportScanner.scan(source).names()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "module.exports = require('a'); require('b')",
        "module.exports = { ...require('a'), b: require('b') }",
        "const a = require('a'), b = require('b'); module.exports = { ...a, b }",
        "tslib.__exportStar(require('a'), exports)",
        "__reExport(target, require('a'), module.exports)",
        "var _a = require('a'), _b = require('b'); Object.keys(_a).forEach(function (key) {})"
      })
  void findsReexports(String source) {
    assertEquals(Set.of("a"), ExportScanner.scan(source).reexports());
  }

  @Property(seed = "1")
  void whatFollowsAnExportCannotHideIt(@ForAll("debris") String debris) {
    assertTrue(ExportScanner.scan("exports.a = 1;" + debris).names().contains("a"));
  }

  @Provide
  Arbitrary<String> debris() {
    return Arbitraries.strings().withChars("`'\"/*\\${}[]()\r\n,.=a").ofMaxLength(30);
  }

  @Test
  void nestingCostsNoStack() {
    String deep = "module.exports = { a: " + "`${[(".repeat(200_000);
    assertEquals(Set.of("a"), ExportScanner.scan(deep).names());
  }
}
