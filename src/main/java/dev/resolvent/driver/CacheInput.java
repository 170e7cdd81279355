package dev.resolvent.driver;

import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a cached value was worked out from. The inputs of a run form a linked list, the
 * latest first, which a cache entry can keep without copying it.
 */
sealed interface CacheInput {
  @Nullable CacheInput earlier();

  /** The host's answer about a URL. */
  record HostAnswer(Url url, boolean wasAbsent, @Nullable CacheInput earlier)
      implements CacheInput {}

  /** The cached result of a routine, which has inputs of its own. */
  record RoutineResult(CacheEntry<?> routine, @Nullable CacheInput earlier) implements CacheInput {}
}
