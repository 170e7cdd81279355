package dev.resolvent.bare;

import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Outcome;
import java.util.List;

/**
 * Tries rules in order, and keeps to the first that yields anything, even if nothing exists.
 *
 * @param <R> the rules
 */
abstract class FirstToYield<R> extends FirstOf<R> {
  FirstToYield(List<R> rules) {
    super(rules);
  }

  @Override
  protected final boolean settles(Outcome soFar) {
    return soFar != Outcome.NOTHING;
  }
}
