package dev.resolvent.batch;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanRequestsTest {
  private static JsonObject scan(String parent) {
    String request =
        """
        {"algorithm": "scan", "parent": "%s",
         "files": {"file:///a.ts": "import type A from 'a' with { type: 'json' }; try { require(b) } catch {}"}}""";
    return new Session(ProcessContext.none()).respond(JsonValue.parse(request.formatted(parent)));
  }

  @Test
  void listsLiteralAndComputedImports() {
    String expected =
        """
        {"imports": [{"specifier": "a", "kind": "import", "line": 1, "column": 20, "typeOnly": true, "type": "json"}],
         "computed": [{"expression": "b", "kind": "require", "line": 1, "column": 61, "optional": true}],
         "moduleSyntax": true, "commonJsSigns": true}""";
    assertEquals(JsonValue.parse(expected).toString(), scan("file:///a.ts?query").toString());
  }

  @Test
  void aMissingFileIsNotFound() {
    assertEquals("MODULE_NOT_FOUND", scan("file:///gone.js").object("error").string("code"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          a.ts  ¦ import { type A } from 'a'                         ¦ "inlineTypes":true
          a.js  ¦ function later() { require('a') }                  ¦ "deferred":true
          a.js  ¦ import(/* webpackIgnore: true */ 'a')              ¦ "leftToRuntime":true
          a.js  ¦ jest.mock('a', () => 1, { virtual: true })         ¦ "virtual":true
          a.js  ¦ require.resolve(name)                              ¦ "references":[{"expression":"name"
          a.js  ¦ import.meta.glob(['./*.js'], { base: './lib' })    ¦ "patterns":["./*.js"],"base":"./lib"
          a.js  ¦ import.meta.glob('./*.js')                         ¦ "patterns":["./*.js"]}
          a.js  ¦ require.context('./lib', false, /a/i)              ¦ "recursive":false,"filter":"/a/i"
          a.vue ¦ <style lang="stylus">a</style>                     ¦ "unread":["stylus"]
          """)
  void listsWhatElseIsKnown(String file, String source, String field) {
    String url = "file:///" + file;
    JsonValue request =
        JsonValue.of(Map.of("algorithm", "scan", "parent", url, "files", Map.of(url, source)));
    assertContains(new Session(ProcessContext.none()).respond(request).toString(), field);
  }
}
