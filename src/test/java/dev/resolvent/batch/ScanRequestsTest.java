package dev.resolvent.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import org.junit.jupiter.api.Test;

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
}
