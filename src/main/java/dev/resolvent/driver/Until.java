package dev.resolvent.driver;

import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.Done;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Step;

/** How far a driver takes a machine. */
enum Until {
  /** To its result, which Bare can have before it is done. */
  RESULT,
  /** To its next candidate, which the driver's caller is to see. */
  CANDIDATE,
  END;

  boolean isReached(Machine machine, Step step) {
    if (step instanceof Done) return true;
    return this == RESULT
        ? machine.found() != null
        : this == CANDIDATE && step instanceof Candidate;
  }
}
