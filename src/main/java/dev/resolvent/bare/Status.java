package dev.resolvent.bare;

import dev.resolvent.machine.Done;

/** What a routine of Bare returns: how far it got, and whether it met a target that is a cycle. */
@SuppressWarnings("ImmutableEnumChecker") // Done is a record of an enum and a boolean.
enum Status {
  /** The routine did not apply, and yielded no candidate. */
  UNRESOLVED(Done.Status.UNRESOLVED, false),
  /** It yielded candidates, and none exists. */
  YIELDED(Done.Status.YIELDED, false),
  /** One of its candidates exists. */
  RESOLVED(Done.Status.RESOLVED, false),
  CYCLE(Done.Status.UNRESOLVED, true),
  YIELDED_WITH_CYCLE(Done.Status.YIELDED, true),
  RESOLVED_WITH_CYCLE(Done.Status.RESOLVED, true);

  private final Done done;

  Status(Done.Status status, boolean cyclic) {
    done = new Done(status, cyclic);
  }

  /** The status of this attempt and a later one, taken together. */
  Status and(Status later) {
    if (this == UNRESOLVED) return later;
    Status further = done.status().compareTo(later.done.status()) > 0 ? this : later;
    if (!isCyclic() && !later.isCyclic()) return further;
    return switch (further.done.status()) {
      case UNRESOLVED -> CYCLE;
      case YIELDED -> YIELDED_WITH_CYCLE;
      case RESOLVED -> RESOLVED_WITH_CYCLE;
    };
  }

  boolean isCyclic() {
    return done.cyclic();
  }

  Done toDone() {
    return done;
  }
}
