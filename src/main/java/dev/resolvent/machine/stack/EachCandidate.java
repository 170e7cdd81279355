package dev.resolvent.machine.stack;

import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Offers a candidate for each option until one exists.
 *
 * @param <T> an option, such as an extension
 */
public abstract class EachCandidate<T> extends Frame<EachCandidate.State> {
  /** The frame's states. */
  protected enum State {
    START,
    OFFERED
  }

  private final List<T> options;
  private int next;

  protected EachCandidate(List<T> options) {
    super(State.START);
    this.options = options;
  }

  /** The candidate for an option, or null if the option does not apply. */
  protected abstract @Nullable Url candidateFor(T option);

  @Override
  protected final Move resume() {
    if (state() == State.OFFERED && exists()) return finish(Outcome.FOUND);
    while (next < options.size()) {
      Url url = candidateFor(options.get(next++));
      if (url != null) return offer(url, State.OFFERED);
    }
    return finish(state() == State.OFFERED ? Outcome.MISSED : Outcome.NOTHING);
  }
}
