package dev.resolvent.driver;

import dev.resolvent.host.Host;
import dev.resolvent.host.cache.BoundedCache;
import dev.resolvent.host.cache.Weighed;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Resolution;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** The successful results of one resolver, for one generation of its host. */
final class ResultCache {
  private static final class Key {
    final String specifier;
    final Url origin;

    Key(String specifier, Url origin) {
      this.specifier = specifier;
      this.origin = origin;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && specifier.equals(key.specifier)
          && origin.equals(key.origin);
    }

    @Override
    public int hashCode() {
      return specifier.hashCode() * 0x9E3779B1 + origin.hashCode();
    }
  }

  private record Entry(Resolution resolution, long weight) implements Weighed {}

  private record Generation(long number, BoundedCache<Key, Entry> results) {}

  private final Algorithm algorithm;
  private volatile @Nullable Generation current;

  ResultCache(Algorithm algorithm) {
    this.algorithm = algorithm;
  }

  @Nullable Resolution get(long generation, String specifier, Url parent) {
    Generation kept = current;
    if (kept == null || kept.number() != generation) return null;
    Entry entry = kept.results().get(new Key(specifier, algorithm.cacheKey(parent)));
    return entry == null ? null : entry.resolution();
  }

  /** {@code generation} is the host's from before the first question was asked. */
  void put(long generation, String specifier, Url parent, Resolution resolution) {
    if (generation == Host.UNCACHEABLE) return;
    Generation kept = current;
    if (kept == null || kept.number() < generation) kept = advanceTo(generation);
    if (kept.number() != generation) return;
    long characters =
        (long) specifier.length()
            + parent.toString().length()
            + resolution.url().toString().length();
    kept.results()
        .put(
            new Key(specifier, algorithm.cacheKey(parent)),
            new Entry(resolution, 200 + characters));
  }

  private synchronized Generation advanceTo(long generation) {
    Generation kept = current;
    if (kept == null || kept.number() < generation) {
      kept = new Generation(generation, new BoundedCache<>(BoundedCache.shareOfHeap(32)));
      current = kept;
    }
    return kept;
  }
}
