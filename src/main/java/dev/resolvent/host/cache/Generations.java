package dev.resolvent.host.cache;

import static java.util.Objects.requireNonNullElse;

import dev.resolvent.machine.cache.BoundedCache;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The generation of a host that is made of two others. It is the sum of theirs, so it grows
 * whenever either does. Recent sums are remembered with their parts, so that each host can be asked
 * what changed.
 */
public final class Generations {
  private static final long UNCACHEABLE = -1;
  private static final int BYTES_PER_SUM = 100;

  private record Parts(long one, long other) {}

  private final BoundedCache<Long, Parts> recent = new BoundedCache<>(4_096 * BYTES_PER_SUM);
  private volatile Parts last = new Parts(UNCACHEABLE, UNCACHEABLE);

  public long combine(long one, long other) {
    if (one == UNCACHEABLE || other == UNCACHEABLE) return UNCACHEABLE;
    Parts known = last;
    if (known.one() != one || known.other() != other) remember(one, other);
    return one + other;
  }

  /**
   * A thread reads the two generations one after the other, so while both hosts change, one thread
   * may see 1 and 2, and another 2 and 1. Both get the sum 3. This keeps the older generation of
   * each host, so that neither thread's resolver misses a change.
   */
  private synchronized void remember(long one, long other) {
    Parts withSameSum = requireNonNullElse(recent.get(one + other), new Parts(one, other));
    recent.put(
        one + other,
        new Parts(Math.min(one, withSameSum.one()), Math.min(other, withSameSum.other())),
        BYTES_PER_SUM);
    last = new Parts(one, other);
  }

  /** What both hosts have changed since a sum, or empty if that is not known. */
  public Optional<List<Url>> changesSince(
      long sum,
      Function<Long, Optional<List<Url>>> ofOne,
      Function<Long, Optional<List<Url>>> ofOther) {
    Parts then = recent.get(sum);
    if (then == null) return Optional.empty();
    return ofOne
        .apply(then.one())
        .flatMap(
            first ->
                ofOther
                    .apply(then.other())
                    .map(second -> Stream.concat(first.stream(), second.stream()).toList()));
  }
}
