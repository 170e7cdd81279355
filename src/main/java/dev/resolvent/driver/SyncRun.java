package dev.resolvent.driver;

import dev.resolvent.host.Host;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Step;
import org.jspecify.annotations.Nullable;

/** The blocking loop. */
final class SyncRun {
  private SyncRun() {}

  /** Returns the step that the machine stands at. */
  static Step drive(Machine machine, Host host, Until until, @Nullable Recorder recorder) {
    Step step = machine.step();
    while (!until.isReached(machine, step)) {
      Answer answer = Questions.ask(host, step);
      if (recorder != null) recorder.record(step, answer);
      step = until.give(machine, answer);
    }
    return step;
  }
}
