package dev.resolvent.host.cache;

/** Arithmetic on the numbers that hosts return from {@code generation()}. */
public final class Generations {
  private Generations() {}

  /** A generation that grows whenever either does. It is uncacheable (-1) if either is. */
  public static long combine(long one, long other) {
    return one == -1 || other == -1 ? -1 : one + other;
  }
}
