package dev.resolvent.driver;

import dev.resolvent.host.Host;
import dev.resolvent.host.cache.HeapShares;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.cache.BoundedCache;
import dev.resolvent.machine.stack.Memo;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The successful results of one resolver, and the results of the routines that its imports share.
 * An entry serves until the host reports a change to something that it was worked out from.
 */
final class ResultCache {
  private final Algorithm algorithm;
  private final Function<Long, Optional<List<Url>>> changesSince;
  private final BoundedCache<Url, CacheEntry<Resolution>> results =
      new BoundedCache<>(HeapShares.onePartIn(32));
  private final BoundedCache<MemoKey, CacheEntry<?>> routines =
      new BoundedCache<>(HeapShares.onePartIn(16));
  private volatile ChangeLog changes = new ChangeLog(Host.UNCACHEABLE);

  /** It is no record, because linking a record's methods would slow the start of the CLI. */
  private static final class MemoKey {
    private final Memo.Routine<?> routine;
    private final Url subject;

    MemoKey(Memo.Routine<?> routine, Url subject) {
      this.routine = routine;
      this.subject = subject;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof MemoKey key && routine == key.routine && subject.equals(key.subject);
    }

    @Override
    public int hashCode() {
      return routine.hashCode() + subject.hashCode();
    }
  }

  ResultCache(Algorithm algorithm, Function<Long, Optional<List<Url>>> changesSince) {
    this.algorithm = algorithm;
    this.changesSince = changesSince;
  }

  /** {@code generation} is the host's, read just now. */
  @Nullable Resolution get(long generation, String specifier, Url parent) {
    if (generation == Host.UNCACHEABLE) return null;
    ChangeLog log = logAt(generation);
    if (log.generation() != generation) return null;
    CacheEntry<Resolution> entry = results.get(algorithm.cacheKey(parent), specifier);
    return entry != null && entry.isValid(log) ? entry.value : null;
  }

  /** Starts the notes of a run. {@code generation} is the host's, read just now. */
  Ledger newLedger(long generation) {
    boolean isCurrent =
        generation != Host.UNCACHEABLE && logAt(generation).generation() == generation;
    return new Ledger(this, isCurrent ? generation : Host.UNCACHEABLE);
  }

  private ChangeLog logAt(long generation) {
    ChangeLog log = changes;
    return generation > log.generation() ? catchUp(generation) : log;
  }

  private synchronized ChangeLog catchUp(long generation) {
    long known = changes.generation();
    if (generation <= known) return changes;
    Optional<List<Url>> reported =
        known == Host.UNCACHEABLE ? Optional.empty() : changesSince.apply(known);
    if (reported.isEmpty() || !changes.advance(generation, reported.get())) {
      changes = new ChangeLog(generation);
      results.clear();
      routines.clear();
    }
    return changes;
  }

  void put(String specifier, Url parent, CacheEntry<Resolution> result) {
    // If a file changed while this run was under way, its result may be stale already, and must
    // not replace that of a run which started after the change.
    if (!result.isValid(changes)) return;
    Url origin = algorithm.cacheKey(parent);
    long weight =
        result.weight() + specifier.length() + origin.length() + result.value.url().length();
    results.put(origin, specifier, result, weight);
  }

  @SuppressWarnings("unchecked") // What is kept under a routine is always that routine's result.
  <T> @Nullable CacheEntry<T> recall(Memo.Routine<T> routine, Url subject) {
    CacheEntry<?> entry = routines.get(new MemoKey(routine, subject));
    return entry != null && entry.isValid(changes) ? (CacheEntry<T>) entry : null;
  }

  <T> void remember(Memo.Routine<T> routine, Url subject, CacheEntry<T> result) {
    routines.put(
        new MemoKey(routine, subject),
        result,
        result.weight() + subject.length() + routine.weigh(result.value));
  }
}
