package dev.resolvent.machine.stack;

import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** Visits a directory and then each one above it, until a visit ends the search. */
public abstract class WalkUp extends Frame<WalkUp.State> {
  /** The frame's states. */
  protected enum State {
    START,
    VISITED
  }

  private @Nullable Url next;
  private Outcome soFar = Outcome.NOTHING;

  protected WalkUp(Url firstDirectory) {
    super(State.START);
    next = firstDirectory;
  }

  /** The frame that searches a directory, or null to pass it by. */
  protected abstract @Nullable Frame<?> visit(Url directory);

  /** The directory to visit after this one, or null to stop. */
  protected @Nullable Url above(Url directory) {
    return directory.parent();
  }

  @Override
  protected final Move resume() {
    if (state() == State.VISITED) soFar = soFar.and(outcome());
    Url directory = next;
    if (directory == null || soFar.endsSearch()) return finish(soFar);
    next = above(directory);
    Frame<?> visit = visit(directory);
    return visit == null ? proceed(State.START) : call(visit, State.VISITED);
  }
}
