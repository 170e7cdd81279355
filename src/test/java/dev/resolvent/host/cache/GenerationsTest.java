package dev.resolvent.host.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GenerationsTest {
  private final Generations generations = new Generations();

  private static Optional<List<Url>> echo(long generation) {
    return Optional.of(List.of(Url.parse("since:" + generation)));
  }

  @Test
  void ofTwoPairsWithOneSumEachHostIsAskedSinceItsOlderGeneration() {
    assertEquals(generations.combine(1, 5), generations.combine(2, 4));
    assertEquals(
        "Optional[[since:1, since:4]]",
        generations.changesSince(6, GenerationsTest::echo, GenerationsTest::echo).toString());
    assertEquals(
        Optional.empty(),
        generations.changesSince(5, GenerationsTest::echo, GenerationsTest::echo));
  }

  @Test
  void eitherHostMakesBothUncacheable() {
    assertEquals(
        List.of(-1L, -1L), List.of(generations.combine(-1, 5), generations.combine(5, -1)));
  }
}
