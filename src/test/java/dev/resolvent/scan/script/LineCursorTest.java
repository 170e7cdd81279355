package dev.resolvent.scan.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScannedImport;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineCursorTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "\r", "\r\n", "\u2028", "é", "€", "😀", "\n😀\r\r\né"})
  void thePlaceOfAnImportLeadsBackToItsToken(String text) {
    byte[] source = "/*~*/ import 'a'; /*~*/ import 'b'".replace("~", text).getBytes(UTF_8);
    ScriptTokens tokens = ScriptTokens.of("a.js", source);
    LineCursor cursor = new LineCursor(source);
    List<String> found = new ArrayList<>();
    for (ScannedImport each : ImportScanner.scan("a.js", source).imports()) {
      int offset = cursor.offsetOf(each.line(), each.column());
      assertEquals(offset, tokens.start(tokens.at(offset)));
      found.add(tokens.string(tokens.at(offset)));
    }
    assertEquals(List.of("a", "b"), found);
    assertEquals(source.length, cursor.offsetOf(99, 1));
  }
}
