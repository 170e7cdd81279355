package dev.resolvent.machine.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
  private final BoundedCache<Integer, String> cache = new BoundedCache<>(100_000);

  private long countOf(int keys) {
    return IntStream.range(0, keys).filter(key -> cache.get(key) != null).count();
  }

  @Test
  void keepsAllThatFitsAndThenStartsAgain() {
    for (int key = 0; key < 1_000; key++) cache.put(key, "v" + key, 100);
    assertEquals(1_000, countOf(1_000));
    cache.put(1_000, "last", 100);
    assertEquals(0, countOf(1_000));
    assertEquals("last", cache.get(1_000));
  }

  @Test
  void anEntryThatIsLargerThanTheBudgetLeavesRoomForOthers() {
    cache.put(0, "huge", 1_000_000);
    cache.put(1, "small", 100);
    assertEquals(2, countOf(2));
  }

  @Test
  void bothPartsOfAKeyCountAndALaterValueWins() {
    cache.put(1, "a", "old", 1);
    cache.put(1, "b", "other", 1);
    cache.put(1, "a", "new", 1);
    assertEquals("new", cache.get(1, "a"));
    assertEquals("other", cache.get(1, "b"));
    assertNull(cache.get(1));
  }

  @Test
  void keysThatCollideAreNeverMixedUpAndOnlySomeAreKept() {
    // "Aa" and "BB" have the same hash, and so have all strings of seven such pairs.
    List<String> keys = new ArrayList<>();
    for (int i = 128; i < 256; i++)
      keys.add(Integer.toBinaryString(i).substring(1).replace("0", "Aa").replace("1", "BB"));
    BoundedCache<String, String> colliding = new BoundedCache<>(1 << 20);
    for (String key : keys) colliding.put(key, key, 1);
    assertEquals(
        keys.subList(0, 64), keys.stream().map(colliding::get).filter(Objects::nonNull).toList());
  }
}
