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
 * What a question is about, in the words of traces and errors.
 *
 * @param kind the kind of question in one word
 * @param subject the URL, or "name@range"
 * @param url the URL, if the question is about one
 */
record Topic(String kind, String subject, @Nullable Url url) {
  private Topic(String kind, Url url) {
    this(kind, url.toString(), url);
  }

  static Topic of(Step question) {
    if (question instanceof PackageRequest request) return new Topic("package", request.url());
    if (question instanceof Candidate candidate) return new Topic("candidate", candidate.url());
    if (question instanceof FileRequest request) return new Topic("file", request.url());
    if (question instanceof DirectoryRequest request) return new Topic("directory", request.url());
    if (question instanceof RealPathRequest request) return new Topic("realPath", request.url());
    if (question instanceof TextRequest request) return new Topic("text", request.url());
    if (question instanceof VersionRequest request) {
      return new Topic("version", request.name() + "@" + request.range(), null);
    }
    return new Topic("done", "", null);
  }
}
