package dev.resolvent.typescript;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.typescript.options.CompilerVersion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompilerVersionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "*",
        "5",
        "5.x",
        "=5.9.3",
        "<=5.9",
        "<6",
        "~5",
        ">4 <6 <7",
        "~5.9.1",
        "^5.1",
        "4 - 5",
        "<4 || >=5.5",
        ">5.9.3-rc.1",
        "5.9.3+b"
      })
  void holds(String range) {
    assertTrue(CompilerVersion.DEFAULT.satisfies(range));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<5.9",
        ">5.9",
        ">*",
        "~5.8",
        "~5.10",
        "^4",
        "^5.9.4",
        ">=5.10",
        "3 - 5.9.2",
        ">=5 <5.4",
        "5.9.3-beta"
      })
  void failsToHold(String range) {
    assertFalse(CompilerVersion.DEFAULT.satisfies(range));
  }

  @ParameterizedTest
  @ValueSource(strings = {">= 4", "v5", "05", ">=4 || latest"})
  void isMalformed(String range) {
    assertFalse(CompilerVersion.DEFAULT.satisfies(range));
  }
}
