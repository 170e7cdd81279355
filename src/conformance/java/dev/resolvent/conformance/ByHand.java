package dev.resolvent.conformance;

import dev.resolvent.host.Host;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.DirectoryRequest;
import dev.resolvent.machine.Done;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.FileRequest;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.PackageRequest;
import dev.resolvent.machine.RealPathRequest;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.TextRequest;
import dev.resolvent.machine.VersionRequest;
import dev.resolvent.manifest.Manifest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps a machine as a user with no driver would. */
final class ByHand {
  private ByHand() {}

  /** One of {@code found} and {@code error} is null. */
  record Run(List<Step> questions, @Nullable Resolution found, @Nullable ErrorCode error) {}

  static Run run(Machine machine, Host host, boolean toEnd) {
    List<Step> questions = new ArrayList<>();
    try {
      for (Step step = machine.step();
          !(step instanceof Done) && (toEnd || machine.found() == null); ) {
        questions.add(step);
        step = answer(machine, step, host);
      }
    } catch (ResolveException e) {
      if (toEnd || machine.found() == null) return new Run(questions, null, e.code());
    }
    return new Run(
        questions, machine.found(), machine.found() == null ? machine.notFound().code() : null);
  }

  private static Step answer(Machine machine, Step step, Host host) {
    if (step instanceof Candidate candidate) return machine.answer(host.exists(candidate.url()));
    if (step instanceof FileRequest request) return machine.answer(host.exists(request.url()));
    if (step instanceof DirectoryRequest request) {
      return machine.answer(host.isDirectory(request.url(), request.assumed()));
    }
    if (step instanceof RealPathRequest request) {
      return machine.answerRealPath(host.realPath(request.url()));
    }
    if (step instanceof TextRequest request) return machine.answerText(host.text(request.url()));
    if (step instanceof VersionRequest request) {
      return machine.answerVersions(host.versions(request.name(), request.range()));
    }
    Manifest manifest;
    try {
      manifest = host.manifest(((PackageRequest) step).url());
    } catch (ResolveException e) {
      return machine.reject(e);
    }
    return machine.answer(manifest);
  }
}
