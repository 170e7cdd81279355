package dev.resolvent.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.junit.jupiter.api.Test;

class TreesTest {
  @Test
  void aBlockHoldsFilesOfAnyNumberOfLines() {
    assertEquals(
        Map.of(
            "a.js", "one\n\n  two", "empty.js", "", "b/c.js", "ends in a break\n", "last.js", ""),
        Trees.files(
            """
      --- a.js
      one

        two
      --- empty.js
      --- b/c.js
      ends in a break

      --- last.js
      """));
  }

  @Test
  void aMistakeInABlockIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Trees.files("a.js\n--- b.js"));
    assertThrows(IllegalArgumentException.class, () -> Trees.files("--- a.js\n--- a.js"));
  }
}
