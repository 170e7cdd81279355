package dev.resolvent.url.path;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobsTest {
  @ParameterizedTest
  @CsvSource({
    "a?c, abc, true",
    "a?c, ac, false",
    "a*, a, true",
    "a**, a, true",
    "\\*, *, true",
    "\\*, a, false",
    "a\\, ab, false",
    "[a-c], b, true",
    "[a-c], d, false",
    "[b-c], a, false",
    "[!a-c], d, true",
    "[^a-c], b, false",
    "[a-], -, true",
    "[]a], ], true",
    "[a, a, false"
  })
  void matchesAsGitDoes(String pattern, String name, boolean matches) {
    assertEquals(matches, Globs.matches(pattern, name));
  }
}
