package dev.resolvent.machine.stack;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tries options in order until one settles the matter.
 *
 * @param <T> an option: a rule of a specification, an entry of a list
 */
public abstract class FirstOf<T> extends Frame<FirstOf.State> {
  /** The frame's states. */
  protected enum State {
    START,
    TRIED
  }

  private final List<T> options;
  private int next;
  private Outcome soFar = Outcome.NOTHING;

  protected FirstOf(List<T> options) {
    super(State.START);
    this.options = options;
  }

  /** Tries frames that are already made. */
  public static Frame<?> frames(List<Frame<?>> frames) {
    if (frames.size() == 1) return frames.get(0);
    return new FirstOf<>(frames) {
      @Override
      protected Frame<?> attempt(Frame<?> frame) {
        return frame;
      }
    };
  }

  /** The frame that tries an option, or null if the option does not apply. */
  protected abstract @Nullable Frame<?> attempt(T option);

  /** Whether the outcome of all attempts so far makes further ones needless. */
  protected boolean settles(Outcome soFar) {
    return soFar.endsSearch();
  }

  @Override
  protected final Move resume() {
    if (state() == State.TRIED) {
      soFar = soFar.and(outcome());
      if (settles(soFar)) return finish(soFar);
    }
    while (next < options.size()) {
      Frame<?> attempt = attempt(options.get(next++));
      if (attempt != null) return call(attempt, State.TRIED);
    }
    return finish(soFar);
  }
}
