package dev.resolvent.machine.stack;

import java.util.function.Supplier;

/**
 * A frame that searches for something, and returns an {@link Outcome}.
 *
 * @param <T> the type of what it searches for
 */
public abstract class Finder<T> extends Frame<Outcome<T>> {
  protected Finder() {}

  protected final Move found(T value) {
    return finish(Outcome.found(value));
  }

  protected final Move nothing() {
    return finish(Outcome.nothing());
  }

  protected final Move missed() {
    return finish(Outcome.missed());
  }

  protected final Move deadEnd() {
    return finish(Outcome.deadEnd());
  }

  /**
   * Calls a search and goes on with what it finds. If it finds nothing, this frame fails with it.
   */
  protected final <U> Move find(Finder<U> search, State<U> next) {
    return call(
        search,
        outcome -> outcome.isFound() ? next.resume(outcome.value()) : finish(outcome.failure()));
  }

  /** Calls a search and returns what it finds. If it finds nothing, this frame goes on. */
  protected final Move attempt(Finder<T> search, Supplier<Move> otherwise) {
    return call(search, outcome -> outcome.endsSearch() ? finish(outcome) : otherwise.get());
  }
}
