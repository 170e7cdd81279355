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
}
