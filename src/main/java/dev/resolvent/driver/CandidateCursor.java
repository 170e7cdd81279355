package dev.resolvent.driver;

import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands out a machine's candidates, and answers each with "no" when the next is wanted. */
final class CandidateCursor {
  private final Machine machine;
  private boolean awaitsAnswer;
  private boolean ended;

  CandidateCursor(Machine machine) {
    this.machine = machine;
  }

  Machine skipLastCandidate() {
    if (awaitsAnswer) {
      awaitsAnswer = false;
      machine.answer(false);
    }
    return machine;
  }

  /** A result that needed no look-up, such as a built-in of Node.js, is the last candidate. */
  @Nullable Candidate take(Step step) {
    if (step instanceof Candidate candidate) {
      awaitsAnswer = true;
      return candidate;
    }
    Resolution found = ended ? null : machine.found();
    ended = true;
    return found == null ? null : new Candidate(found.url(), List.of());
  }
}
