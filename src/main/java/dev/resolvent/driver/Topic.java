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

/**
 * What a question is about.
 *
 * @param kind the kind of question in one word
 * @param question the question
 * @param url the URL, if the question is about one
 */
record Topic(String kind, Step question, @Nullable Url url) {
  static Topic of(Step question) {
    if (question instanceof PackageRequest request)
      return new Topic("package", question, request.url());
    if (question instanceof Candidate candidate)
      return new Topic("candidate", question, candidate.url());
    if (question instanceof RealPathRequest request)
      return new Topic("realPath", question, request.url());
    if (question instanceof DirectoryRequest request)
      return new Topic("directory", question, request.url());
    if (question instanceof FileRequest request) return new Topic("file", question, request.url());
    if (question instanceof TextRequest request) return new Topic("text", question, request.url());
    return new Topic("version", question, null);
  }

  /** This runs for every question, so it makes no topic for the three common ones. */
  static @Nullable Url urlOf(Step question) {
    if (question instanceof PackageRequest request) return request.url();
    if (question instanceof Candidate candidate) return candidate.url();
    return question instanceof RealPathRequest request ? request.url() : of(question).url();
  }

  /** The URL, or "name@range". */
  String subject() {
    return question instanceof VersionRequest request
        ? request.name() + "@" + request.range()
        : String.valueOf(url);
  }
}
