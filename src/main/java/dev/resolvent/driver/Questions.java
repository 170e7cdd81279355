package dev.resolvent.driver;

import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.DirectoryRequest;
import dev.resolvent.machine.FileRequest;
import dev.resolvent.machine.PackageRequest;
import dev.resolvent.machine.RealPathRequest;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.TextRequest;
import dev.resolvent.machine.VersionRequest;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** Tells what a question is about, whichever kind it is. */
final class Questions {
  private Questions() {}

  /** The kind of question in one word. */
  static String kindOf(Step question) {
    if (question instanceof PackageRequest) return "package";
    if (question instanceof Candidate) return "candidate";
    if (question instanceof RealPathRequest) return "realPath";
    if (question instanceof DirectoryRequest) return "directory";
    if (question instanceof FileRequest) return "file";
    return question instanceof TextRequest ? "text" : "version";
  }

  /** Returns null for a question about versions. */
  static @Nullable Url urlOf(Step question) {
    if (question instanceof PackageRequest request) return request.url();
    if (question instanceof Candidate candidate) return candidate.url();
    if (question instanceof RealPathRequest request) return request.url();
    if (question instanceof DirectoryRequest request) return request.url();
    if (question instanceof FileRequest request) return request.url();
    return question instanceof TextRequest request ? request.url() : null;
  }

  /** The URL, or "name@range". */
  static String subjectOf(Step question) {
    return question instanceof VersionRequest request
        ? request.name() + "@" + request.range()
        : String.valueOf(urlOf(question));
  }
}
