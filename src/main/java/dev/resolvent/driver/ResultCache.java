package dev.resolvent.driver;

import dev.resolvent.host.Host;
import dev.resolvent.host.cache.BoundedCache;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Resolution;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * The successful results of one resolver, for one generation of its host. It has a hash table of
 * its own, since a map's two-part key would be most of what a hit costs.
 */
final class ResultCache {
  private static final int ENTRY_BYTES = 150;

  /** Bounds the search, so that specifiers made to collide cannot slow every look-up. */
  private static final int MOST_PROBES = 32;

  private record Entry(String specifier, Url origin, Resolution resolution) {}

  /** Readers take no lock. Entries are immutable, so at worst a reader misses a new one. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never seen outside.
  private record Table(long generation, int[] hashes, @Nullable Entry[] entries) {
    static Table empty(long generation, int slots) {
      return new Table(generation, new int[slots], new Entry[slots]);
    }

    @Nullable Resolution find(int hash, String specifier, Url origin) {
      for (int probe = 0; probe < MOST_PROBES; probe++) {
        int slot = (hash + probe) & (hashes.length - 1);
        if (hashes[slot] == 0) break;
        Entry entry = hashes[slot] == hash ? entries[slot] : null;
        if (entry != null && entry.origin().equals(origin) && entry.specifier().equals(specifier)) {
          return entry.resolution();
        }
      }
      return null;
    }

    void add(int hash, @Nullable Entry entry) {
      for (int probe = 0; probe < MOST_PROBES; probe++) {
        int slot = (hash + probe) & (hashes.length - 1);
        if (hashes[slot] == 0) {
          entries[slot] = entry;
          hashes[slot] = hash;
          return;
        }
      }
    }

    Table grown() {
      Table larger = empty(generation, 2 * hashes.length);
      for (int slot = 0; slot < hashes.length; slot++) {
        if (hashes[slot] != 0) larger.add(hashes[slot], entries[slot]);
      }
      return larger;
    }
  }

  private final Algorithm algorithm;
  private final long budget = BoundedCache.shareOfHeap(32);
  private volatile Table table = Table.empty(Host.UNCACHEABLE, 1);
  private int count;
  private long weight;

  ResultCache(Algorithm algorithm) {
    this.algorithm = algorithm;
  }

  @Nullable Resolution get(long generation, String specifier, Url parent) {
    Table current = table;
    if (current.generation() != generation) return null;
    Url origin = algorithm.cacheKey(parent);
    return current.find(hash(specifier, origin), specifier, origin);
  }

  /** {@code generation} is the host's from before the first question was asked. */
  void put(long generation, String specifier, Url parent, Resolution resolution) {
    if (generation == Host.UNCACHEABLE) return;
    Url origin = algorithm.cacheKey(parent);
    long bytes =
        (long) ENTRY_BYTES + specifier.length() + origin.length() + resolution.url().length();
    synchronized (this) {
      if (generation < table.generation()) return;
      if (generation > table.generation() || weight > budget) {
        table = Table.empty(generation, 64);
        count = 0;
        weight = 0;
      } else if (2 * count == table.hashes().length) {
        table = table.grown();
      }
      count++;
      weight += bytes;
      table.add(hash(specifier, origin), new Entry(specifier, origin, resolution));
    }
  }

  /** Never 0, which marks a free slot. */
  private static int hash(String specifier, Url origin) {
    int mixed = (specifier.hashCode() * 0x9E3779B1 + origin.hashCode()) * 0x9E3779B1;
    return (mixed ^ (mixed >>> 16)) | Integer.MIN_VALUE;
  }
}
