package dev.resolvent.driver;

import org.jspecify.annotations.Nullable;

/**
 * A value in a resolver's cache, with what it was worked out from.
 *
 * @param <T> the type of the value
 */
final class Kept<T> {
  /** A run that asks more than this is not worth the memory, and is stale after any change. */
  static final int MOST_NOTED = 4_096;

  final T value;
  final @Nullable Basis basis;

  /** How long the basis is. */
  private final int noted;

  /**
   * The {@link ChangeLog#bitOf bits} of every URL behind the value, which rule out most changes at
   * a glance.
   */
  final long bits;

  /** The host's generation when the value was last known to be right. */
  private volatile long validAt;

  Kept(T value, @Nullable Basis basis, int noted, long bits, long generation) {
    this.value = value;
    this.basis = basis;
    this.noted = noted;
    this.bits = noted < MOST_NOTED ? bits : ~0L;
    this.validAt = generation;
  }

  /** Whether no answer has changed since. */
  boolean holds(ChangeLog changes) {
    long now = changes.generation();
    long since = validAt;
    if (since == now) return true;
    if (!changes.reachesBackTo(since)) return false;
    if (changes.mayAffect(bits, since) && !survives(changes, since)) return false;
    validAt = now;
    return true;
  }

  /** Remembered routines nest only a few deep. */
  private boolean survives(ChangeLog changes, long since) {
    if (noted >= MOST_NOTED) return false;
    for (Basis part = basis; part != null; part = part.earlier()) {
      if (part instanceof Basis.Asked asked && changes.affects(asked.url(), since)) return false;
      if (part instanceof Basis.Used used && !used.routine().holds(changes)) return false;
    }
    return true;
  }

  /** About how many bytes it keeps alive, apart from the value. */
  long weight() {
    // Directories and manifests share their URLs with other results, so this counts generously.
    return 150 + 80L * noted;
  }
}
