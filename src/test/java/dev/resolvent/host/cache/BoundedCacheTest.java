package dev.resolvent.host.cache;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
  private record Item(long weight) implements Weighed {}

  @Test
  void staysWithinItsBudgetAndKeepsWhatIsInUse() {
    BoundedCache<Integer, Item> cache = new BoundedCache<>(100);
    for (int key = 0; key < 10_000; key++) {
      cache.put(key, new Item(1));
      assertNotNull(cache.get(0));
    }
    assertTrue(IntStream.range(0, 10_000).filter(key -> cache.get(key) != null).count() <= 102);
  }
}
