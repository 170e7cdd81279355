package dev.resolvent.manifest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.resolvent.manifest.file.JsonFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LenientJsonTest {
  /** "_" stands for an unusual space. */
  @ParameterizedTest
  @ValueSource(chars = {0x0B, '\f', 0x85, 0xA0, 0x200B, 0x3000, 0xFEFF})
  void anUnusualSpaceSeparatesTokens(char space) {
    String text = "{_\"a\":_/* \" */_1,_// \"\r_\"b\\\"\": 2_} // end".replace('_', space);
    assertEquals("{\"a\":1,\"b\\\"\":2}", JsonFiles.lenient().readDocument(text).toString());
  }

  @Test
  void anUnusualSpaceInAStringStays() {
    assertEquals(
        new JsonString("a\u00A0é"), JsonFiles.lenient().readDocument("\u00A0\"a\u00A0é\""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u00A0\"open", "\u00A0/* open"})
  void anOpenStringOrCommentIsAnError(String text) {
    assertThrows(JsonException.class, () -> JsonFiles.lenient().readDocument(text));
  }
}
