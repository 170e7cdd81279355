package dev.resolvent.driver;

import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a value was worked out from. It leads to those that came before it, so a cached
 * value keeps its run's notes as they are, without a copy.
 */
sealed interface Basis {
  @Nullable Basis earlier();

  /** The host's answer about a URL. */
  record Asked(Url url, boolean wasAbsent, @Nullable Basis earlier) implements Basis {}

  /** The result of a remembered routine. */
  record Used(Kept<?> routine, @Nullable Basis earlier) implements Basis {}
}
