package dev.resolvent.manifest.version;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RangeTest {
  @ParameterizedTest
  @CsvSource({
    "'',                 0.0.0,            1.0.0-a",
    "x,                  5.0.0,            5.0.0-0",
    "1.2,                1.2.9,            1.3.0",
    "= v1.2.3,           1.2.3+build,      1.2.4",
    "^1.2.3,             1.9.0,            2.0.0-0",
    "^0.2.3,             0.2.9,            0.3.0",
    "^0.0.3,             0.0.3,            0.0.4",
    "^0.0,               0.0.9,            0.1.0",
    "^0.x,               0.9.0,            1.0.0",
    "~> 1.2,             1.2.5,            1.3.0",
    "~1,                 1.9.0,            2.0.0",
    ">1.2,               1.3.0,            1.2.9",
    "<=1,                1.9.9,            2.0.0",
    ">=1 ^1.2,           1.2.0,            2.0.0",
    "1.2.3 - 2,          2.9.9,            3.0.0",
    "1 || 3,             3.1.0,            2.0.0",
    "^1.2.3-beta.2,      1.2.3-beta.10,    1.2.4-beta.3",
    ">1.0.0-a,           1.0.0-a.0,        1.0.0-a",
    "^1.0.20240101120000, 1.0.20240101120001, 1.0.3",
  })
  void admitsWhatNpmDoes(String range, String inside, String outside) {
    assertTrue(Range.parse(range).admits(Version.parse(inside)));
    assertFalse(Range.parse(range).admits(Version.parse(outside)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"latest", "next", "xyz", "1.2.3.4", ">=1,<2", "[1.0,2.0]", "^", "1 -"})
  void otherTextIsNoRange(String text) {
    assertNull(Range.parse(text));
  }

  @Test
  void longTextIsRefusedWithoutOverflow() {
    assertNull(Range.parse("1 ".repeat(100_000)));
    assertNull(Version.parse("1.0.0-" + "a.".repeat(100_000) + "a"));
    assertNull(Range.exactVersion("1.0.0-" + "a.".repeat(100_000) + "a"));
  }

  @Test
  void prereleasesOrderByNumberAndThenByCharacter() {
    List<Version> ascending =
        Stream.of("-3", "-99999999999999999999", "-0-a", "-a", "-a.1", "-a10", "-a9", "")
            .map(suffix -> Version.parse("1.0.0" + suffix))
            .toList();
    for (int i = 1; i < ascending.size(); i++) {
      assertTrue(ascending.get(i - 1).compareTo(ascending.get(i)) < 0, ascending.get(i).toString());
    }
  }

  @Test
  void topSeriesComeHighestFirst() {
    assertEquals(
        List.of("", "17", "2.4", "0.14"),
        Range.parse("^0.14.0 || ~2.4.1 || ^17 || >=19").topSeries());
  }
}
