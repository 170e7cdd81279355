package dev.resolvent.driver;

import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The changes that a host has reported to one resolver, each with the generation that brought it.
 * No cached result is touched when a change comes in. Instead, each result is checked against this
 * log when it is next used.
 */
final class ChangeLog {
  private static final int MOST_CHANGES = 16_384;

  private final Map<Url, Long> changedAt = new ConcurrentHashMap<>();

  /** For each {@link #bitOf bit}, the last generation in which a file with that bit changed. */
  private final long[] fileChangedAt = new long[Long.SIZE];

  /** Nothing is known of the changes up to this generation. */
  private final long first;

  // Only the generation is volatile. It is written last and read first, so a thread that sees a
  // generation also sees all the changes up to it.
  private long lastChange;
  private long lastDirectoryChange;
  private volatile long generation;

  ChangeLog(long generation) {
    this.first = generation;
    this.generation = generation;
  }

  /**
   * Hashes a URL to one bit of a long, as a Bloom filter does. All the spellings of a file get the
   * same bit.
   */
  static long bitOf(Url url) {
    return 1L << ((FilePaths.canonical(url).hashCode() * 0x9E3779B1) >>> 26);
  }

  long generation() {
    return generation;
  }

  /** Takes the changes up to a generation, and returns false if there is no room for them. */
  boolean advance(long now, List<Url> changes) {
    if (changedAt.size() + changes.size() > MOST_CHANGES) return false;
    for (Url change : changes) {
      changedAt.put(FilePaths.canonical(change), now);
      lastChange = now;
      if (change.isDirectory()) lastDirectoryChange = now;
      else fileChangedAt[Long.numberOfTrailingZeros(bitOf(change))] = now;
    }
    generation = now;
    return true;
  }

  boolean reachesBackTo(long since) {
    return since >= first;
  }

  /** False if no change after {@code since} can bear on a URL that has one of these bits. */
  boolean mayAffect(long bits, long since) {
    return since < lastChange && (since < lastDirectoryChange || fileMayHaveChanged(bits, since));
  }

  /** Whether a URL, or a directory above it, has changed after {@code since}. */
  boolean affects(Url url, long since) {
    boolean directoryChanged = since < lastDirectoryChange;
    for (Url at = FilePaths.canonical(url);
        at != null;
        at = directoryChanged ? at.parent() : null) {
      if (changedAt.getOrDefault(at, since) > since) return true;
    }
    return false;
  }

  private boolean fileMayHaveChanged(long bits, long since) {
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      if (fileChangedAt[Long.numberOfTrailingZeros(rest)] > since) return true;
    }
    return false;
  }
}
