package dev.resolvent.machine.stack;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Done;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a search ended: with what it was looking for, or in one of three ways without it.
 *
 * @param <T> the type of what it was looking for
 */
public final class Outcome<T> {
  private static final Done RESOLVED = new Done(Done.Status.RESOLVED, false);
  private static final Done YIELDED = new Done(Done.Status.YIELDED, false);
  private static final Done UNRESOLVED = new Done(Done.Status.UNRESOLVED, false);

  private static final Outcome<?> NOTHING = new Outcome<>(null);
  private static final Outcome<?> MISSED = new Outcome<>(null);
  private static final Outcome<?> DEAD_END = new Outcome<>(null);

  private final @Nullable T value;

  private Outcome(@Nullable T value) {
    this.value = value;
  }

  public static <T> Outcome<T> found(T value) {
    return new Outcome<>(value);
  }

  /** The rule did not apply. */
  public static <T> Outcome<T> nothing() {
    return NOTHING.failure();
  }

  /** The rule gave candidates, and none exists. */
  public static <T> Outcome<T> missed() {
    return MISSED.failure();
  }

  /** The rule applied and failed, and no later rule may be tried. */
  public static <T> Outcome<T> deadEnd() {
    return DEAD_END.failure();
  }

  public boolean isFound() {
    return value != null;
  }

  public boolean isNothing() {
    return this == NOTHING;
  }

  public boolean endsSearch() {
    return value != null || this == DEAD_END;
  }

  /** What was found. */
  public T value() {
    return requireNonNull(value, "nothing was found");
  }

  public Optional<T> toOptional() {
    return Optional.ofNullable(value);
  }

  /** This failure, as the outcome of a search for something else. */
  @SuppressWarnings("unchecked") // A failure holds no value, so it fits every type.
  public <U> Outcome<U> failure() {
    if (value != null) throw new IllegalStateException("The search has not failed");
    return (Outcome<U>) this;
  }

  public <U> Outcome<U> map(Function<T, U> convert) {
    return value == null ? failure() : found(convert.apply(value));
  }

  /** The outcome of this failed attempt and a later one, taken together. */
  public Outcome<T> and(Outcome<T> later) {
    return later.isNothing() ? this : later;
  }

  Done toDone() {
    return isFound() ? RESOLVED : isNothing() ? UNRESOLVED : YIELDED;
  }
}
