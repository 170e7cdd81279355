package dev.resolvent.machine.cache;

import org.jspecify.annotations.Nullable;

/**
 * A map that keeps within a {@link Budget}. Threads may share it, and reading takes no lock.
 *
 * <p>A key may have a second part, the {@code detail}. A resolver looks results up by importer and
 * specifier, and joining the two in one object would take longer than the look-up itself.
 *
 * @param <K> the keys
 * @param <V> the values
 */
public final class BoundedCache<K, V> {
  private static final int FIRST_SLOTS = 16;

  /**
   * A key that finds no slot within this many is not cached. So keys that were made to collide
   * cannot slow every look-up.
   */
  private static final int MOST_PROBES = 64;

  private record Entry<K, V>(K key, String detail, V value) {}

  /**
   * An open-addressed hash table. Readers take no lock, so one may see a new slot's hash before its
   * entry. It then misses that entry, but never sees half of one, because entries are immutable.
   */
  private static final class Table<K, V> {
    final int[] hashes;
    final @Nullable Entry<K, V>[] entries;
    int count;

    @SuppressWarnings("unchecked") // Java has no generic arrays.
    Table(int slots) {
      hashes = new int[slots];
      entries = (Entry<K, V>[]) new Entry<?, ?>[slots];
    }

    /** The slot that has the key, or else the free one that it would get, or else -1. */
    int slotOf(int hash, K key, String detail) {
      for (int probe = 0; probe < MOST_PROBES; probe++) {
        int slot = (hash + probe) & (hashes.length - 1);
        if (hashes[slot] == 0 || (hashes[slot] == hash && valueAt(slot, key, detail) != null))
          return slot;
      }
      return -1;
    }

    @Nullable V find(int hash, K key, String detail) {
      for (int probe = 0; probe < MOST_PROBES; probe++) {
        int slot = (hash + probe) & (hashes.length - 1);
        if (hashes[slot] == 0) break;
        V value = hashes[slot] == hash ? valueAt(slot, key, detail) : null;
        if (value != null) return value;
      }
      return null;
    }

    private @Nullable V valueAt(int slot, K key, String detail) {
      Entry<K, V> entry = entries[slot];
      return entry != null && entry.key().equals(key) && entry.detail().equals(detail)
          ? entry.value()
          : null;
    }

    /** A table of four times the size. All keys differ, so placing them needs only their hashes. */
    Table<K, V> grown() {
      Table<K, V> larger = new Table<>(4 * hashes.length);
      for (int from = 0; from < hashes.length; from++) {
        if (hashes[from] == 0) continue;
        int slot = hashes[from] & (larger.hashes.length - 1);
        while (larger.hashes[slot] != 0) slot = (slot + 1) & (larger.hashes.length - 1);
        larger.hashes[slot] = hashes[from];
        larger.entries[slot] = entries[from];
      }
      larger.count = count;
      return larger;
    }
  }

  private final Budget budget;
  private volatile Table<K, V> table = new Table<>(FIRST_SLOTS);

  /** A cache that holds about so many bytes at most. */
  public BoundedCache(long bytes) {
    budget = new Budget(bytes);
  }

  public @Nullable V get(K key) {
    return get(key, "");
  }

  public @Nullable V get(K key, String detail) {
    return table.find(hash(key, detail), key, detail);
  }

  /** {@code weight} is about how many bytes the entry keeps alive. */
  public void put(K key, V value, long weight) {
    put(key, "", value, weight);
  }

  public synchronized void put(K key, String detail, V value, long weight) {
    if (!budget.spend(weight)) {
      clear();
      budget.spend(weight);
    }
    if (2 * table.count >= table.hashes.length) table = table.grown();
    Table<K, V> current = table;
    int hash = hash(key, detail);
    int slot = current.slotOf(hash, key, detail);
    if (slot < 0) return;
    if (current.hashes[slot] == 0) current.count++;
    current.entries[slot] = new Entry<>(key, detail, value);
    current.hashes[slot] = hash;
  }

  public synchronized void clear() {
    table = new Table<>(FIRST_SLOTS);
    budget.reset();
  }

  /** Never 0, which marks a free slot. */
  private static <K> int hash(K key, String detail) {
    int mixed = (detail.hashCode() * 0x9E3779B1 + key.hashCode()) * 0x9E3779B1;
    return (mixed ^ (mixed >>> 16)) | Integer.MIN_VALUE;
  }
}
