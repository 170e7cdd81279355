package dev.resolvent.driver;

import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.Done;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;

/** How far a driver takes a machine. */
enum Until {
  /** To its result, which Bare can have before it is done. */
  RESULT,
  /** To its next candidate, which the driver's caller is to see. */
  CANDIDATE,
  END;

  /** Gives an answer. Bare may fail on its way past a result, which then still stands. */
  Step give(Machine machine, HostReply reply) {
    try {
      return reply.giveTo(machine);
    } catch (ResolveException e) {
      if (this != RESULT || machine.found() == null) throw e;
      return new Done(Done.Status.RESOLVED, false);
    }
  }

  boolean isReached(Machine machine, Step step) {
    if (step instanceof Done) return true;
    return this == RESULT
        ? machine.found() != null
        : this == CANDIDATE && step instanceof Candidate;
  }
}
