package dev.resolvent.node.packages;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;

/**
 * A frame that finds the {@link Target} of a specifier, and leaves it to its caller to check.
 *
 * @param <S> the frame's states
 */
public abstract class Locator<S extends Enum<S>> extends Frame<S> {
  private Target target = Target.NONE;

  protected Locator(S first) {
    super(first);
  }

  /** Never a {@link Target.Dependency}. It is {@link Target#NONE} if no such package exists. */
  public final Target target() {
    return target;
  }

  protected final Move locate(Target located) {
    target = located;
    return finish(located instanceof Target.None ? Outcome.MISSED : Outcome.FOUND);
  }
}
