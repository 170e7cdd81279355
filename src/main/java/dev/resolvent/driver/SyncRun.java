package dev.resolvent.driver;

import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.DirectoryRequest;
import dev.resolvent.machine.FileRequest;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.PackageRequest;
import dev.resolvent.machine.RealPathRequest;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.TextRequest;
import dev.resolvent.machine.VersionRequest;

/** The blocking loop. */
final class SyncRun {
  private SyncRun() {}

  /** Returns the step that the machine stands at. */
  static Step drive(Machine machine, Host host, StopAt stopAt) {
    Step step = machine.step();
    while (!stopAt.isReached(machine, step)) step = stopAt.give(machine, ask(host, step));
    return step;
  }

  /** Runs a machine to its result, and notes what it asks. */
  static void resolve(Machine machine, Host host, Ledger ledger) {
    for (Step step = machine.step(); !StopAt.RESULT.isReached(machine, step); ) {
      HostReply reply = ask(host, step);
      ledger.note(step, reply);
      step = StopAt.RESULT.give(machine, reply);
    }
  }

  static Trace trace(Machine machine, Host host, StopAt stopAt) {
    RecordingMachine recording = new RecordingMachine(machine);
    try {
      drive(recording, host, stopAt);
    } catch (ResolveException e) {
      return recording.toTrace(e);
    }
    return recording.toTrace(null);
  }

  static HostReply ask(Host host, Step question) {
    try {
      if (question instanceof PackageRequest request)
        return HostReply.manifest(host.manifest(request.url()));
      if (question instanceof Candidate candidate)
        return HostReply.existence(host.exists(candidate.url()));
      if (question instanceof RealPathRequest request)
        return HostReply.realPath(host.realPath(request.url()));
      if (question instanceof DirectoryRequest request)
        return HostReply.existence(host.isDirectory(request.url(), request.assumed()));
      if (question instanceof FileRequest request)
        return HostReply.existence(host.exists(request.url()));
      if (question instanceof TextRequest request) return HostReply.text(host.text(request.url()));
      VersionRequest request = (VersionRequest) question;
      return HostReply.versions(host.versions(request.name(), request.range()));
    } catch (Exception e) {
      return HostReply.failure(question, HostFailures.keepingInterrupt(e));
    }
  }
}
