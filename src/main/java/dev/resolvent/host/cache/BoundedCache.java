package dev.resolvent.host.cache;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A concurrent cache that holds about so many bytes.
 *
 * <p>It has a young half and an old half. When the young half is full it becomes the old one, and
 * the old one is dropped. A hit in the young half only reads, so busy threads do not slow each
 * other. A hit in the old half copies the entry into the young one, which keeps it from being
 * dropped.
 *
 * @param <K> the keys
 * @param <V> the values
 */
public final class BoundedCache<K, V extends Weighed> {
  private static final long LARGEST_HEAP = 4L << 30;

  private final long halfBudget;
  private final AtomicLong youngWeight = new AtomicLong();
  private volatile Map<K, V> young = new ConcurrentHashMap<>(256);
  private volatile Map<K, V> old = Map.of();

  /** A cache that holds at most about {@code budget} bytes. */
  public BoundedCache(long budget) {
    halfBudget = budget / 2;
  }

  /** A budget of one part in {@code parts} of the heap, counting 4 GiB at most. */
  public static long shareOfHeap(int parts) {
    return Math.min(Runtime.getRuntime().maxMemory(), LARGEST_HEAP) / parts;
  }

  public @Nullable V get(K key) {
    V value = young.get(key);
    if (value != null) return value;
    value = old.get(key);
    if (value != null) put(key, value);
    return value;
  }

  public void put(K key, V value) {
    if (young.put(key, value) == null && youngWeight.addAndGet(value.weight()) > halfBudget) age();
  }

  private synchronized void age() {
    if (youngWeight.get() <= halfBudget) return;
    old = young;
    young = new ConcurrentHashMap<>();
    youngWeight.set(0);
  }

  /** Copies the entries whose keys pass a test into another cache. */
  public void copyInto(BoundedCache<K, V> other, Predicate<K> kept) {
    for (Map<K, V> half : List.of(old, young)) {
      for (Map.Entry<K, V> entry : half.entrySet()) {
        if (kept.test(entry.getKey())) other.put(entry.getKey(), entry.getValue());
      }
    }
  }
}
