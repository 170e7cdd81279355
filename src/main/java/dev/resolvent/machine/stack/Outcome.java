package dev.resolvent.machine.stack;

import dev.resolvent.machine.Done;
import dev.resolvent.machine.Done.Status;

/** What a frame tells its caller. */
public enum Outcome {
  /** The rule did not apply. */
  NOTHING(Status.UNRESOLVED, false),
  /** The rule gave candidates, and none exists. */
  MISSED(Status.YIELDED, false),
  /** The rule found what it was looking for. */
  FOUND(Status.RESOLVED, false),
  /** The rule applied and failed, and no later rule may be tried. */
  DEAD_END(Status.YIELDED, false),
  /** A target led back to itself. */
  CYCLE(Status.UNRESOLVED, true),
  MISSED_WITH_CYCLE(Status.YIELDED, true),
  FOUND_WITH_CYCLE(Status.RESOLVED, true);

  private final Status status;
  private final boolean cyclic;

  @SuppressWarnings("ImmutableEnumChecker") // A record of an enum and a boolean.
  private final Done done;

  Outcome(Status status, boolean cyclic) {
    this.status = status;
    this.cyclic = cyclic;
    this.done = new Done(status, cyclic);
  }

  /** The outcome of this attempt and a later one, taken together. */
  public Outcome and(Outcome later) {
    if (this == NOTHING) return later;
    Outcome further = status.compareTo(later.status) > 0 ? this : later;
    if (!cyclic && !later.cyclic) return further;
    if (further.status == Status.UNRESOLVED) return CYCLE;
    return further.status == Status.YIELDED ? MISSED_WITH_CYCLE : FOUND_WITH_CYCLE;
  }

  public boolean endsSearch() {
    return this == FOUND || this == DEAD_END;
  }

  public boolean isCyclic() {
    return cyclic;
  }

  Done toDone() {
    return done;
  }
}
