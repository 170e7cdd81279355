package dev.resolvent.driver;

import org.jspecify.annotations.Nullable;

/**
 * A value in a resolver's cache, with what it was worked out from.
 *
 * @param <T> the type of the value
 */
final class CacheEntry<T> {
  /**
   * A run notes no more inputs than this, to save memory. The rest are then unknown, so its entry
   * counts as stale after any change.
   */
  static final int MOST_INPUTS = 4_096;

  final T value;
  final @Nullable CacheInput lastInput;

  private final int inputCount;

  /**
   * The {@link ChangeLog#bitOf bit} of each URL among the inputs. A changed file whose bit is not
   * set here is no input, so most changes are ruled out without a walk through the list.
   */
  final long urlBits;

  /** The host's generation when the value was last known to be right. */
  private volatile long validAt;

  CacheEntry(
      T value, @Nullable CacheInput lastInput, int inputCount, long urlBits, long generation) {
    this.value = value;
    this.lastInput = lastInput;
    this.inputCount = inputCount;
    this.urlBits = inputCount < MOST_INPUTS ? urlBits : ~0L;
    this.validAt = generation;
  }

  /** Whether none of the inputs has changed since the value was last known to be right. */
  boolean isValid(ChangeLog changes) {
    long now = changes.generation();
    long since = validAt;
    if (since == now) return true;
    if (!changes.reachesBackTo(since)) return false;
    if (changes.mayAffect(urlBits, since) && !inputsAreUnchanged(changes, since)) return false;
    validAt = now;
    return true;
  }

  /** This recursion is safe, because cached routines call each other only a few levels deep. */
  private boolean inputsAreUnchanged(ChangeLog changes, long since) {
    if (inputCount >= MOST_INPUTS) return false;
    for (CacheInput input = lastInput; input != null; input = input.earlier()) {
      if (input instanceof CacheInput.HostAnswer asked && changes.affects(asked.url(), since))
        return false;
      if (input instanceof CacheInput.RoutineResult used && !used.routine().isValid(changes))
        return false;
    }
    return true;
  }

  /** About how many bytes it keeps alive, apart from the value. */
  long weight() {
    // Directories and manifests share their URLs with other results, so this counts generously.
    return 150 + 80L * inputCount;
  }
}
