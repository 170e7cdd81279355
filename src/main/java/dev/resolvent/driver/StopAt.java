package dev.resolvent.driver;

import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.Done;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;

/** Where a driver stops running a machine. It always stops once the machine is done. */
enum StopAt {
  /** At the first result. Bare can have one and still go on, for further conditions or hosts. */
  RESULT,
  /** At the next candidate, which the driver hands to its caller instead of asking the host. */
  CANDIDATE,
  /** Only when the machine has no more questions. */
  END;

  /**
   * Gives an answer. One answer can make Bare find its result, go on, and then fail. A driver that
   * only wants the result ignores that failure.
   */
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
