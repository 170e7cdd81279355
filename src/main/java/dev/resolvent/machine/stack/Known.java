package dev.resolvent.machine.stack;

/**
 * Finds what is known already, and asks nothing.
 *
 * @param <T> the type of what is known
 */
public final class Known<T> extends Finder<T> {
  private final T value;

  public Known(T value) {
    this.value = value;
  }

  @Override
  protected Move start() {
    return found(value);
  }

  /** A frame that returns a value at once. */
  public static <R> Frame<R> result(R value) {
    return new Frame<>() {
      @Override
      protected Move start() {
        return finish(value);
      }
    };
  }
}
