package dev.resolvent.driver;

import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value in a resolver's cache, with what it was worked out from.
 *
 * @param <T> the type of the value
 */
final class Kept<T> {
  final T value;

  /** The URLs that the host was asked about, or null if they were too many to note. */
  final Url @Nullable [] asked;

  /** The {@link ChangeLog#bitOf bits} of those URLs, which rule out most changes at a glance. */
  final long bits;

  /** Those that were absent. Only a remembered routine keeps them, for the runs that then fail. */
  final List<Url> missing;

  /** The remembered routines whose results went into this one. */
  final List<Kept<?>> used;

  /** The host's generation when the value was last known to be right. */
  private volatile long validAt;

  Kept(
      T value,
      Url @Nullable [] asked,
      long bits,
      List<Url> missing,
      List<Kept<?>> used,
      long generation) {
    this.value = value;
    this.asked = asked;
    this.bits = bits;
    this.missing = missing;
    this.used = used;
    this.validAt = generation;
  }

  /** Whether no answer has changed since. Remembered routines nest only a few deep. */
  boolean holds(ChangeLog changes) {
    long now = changes.generation();
    long since = validAt;
    if (since == now) return true;
    if (changes.affect(asked, bits, since)) return false;
    for (int i = 0; i < used.size(); i++) {
      if (!used.get(i).holds(changes)) return false;
    }
    validAt = now;
    return true;
  }

  /** About how many bytes it keeps alive, apart from the value. */
  long weight() {
    long bytes = 150 + 8L * used.size();
    // Directories and manifests share their URLs with other results, so this counts generously.
    if (asked != null) bytes += 60L * asked.length;
    return bytes;
  }
}
