package dev.resolvent.driver;

import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.DirectoryRequest;
import dev.resolvent.machine.FileRequest;
import dev.resolvent.machine.PackageRequest;
import dev.resolvent.machine.RealPathRequest;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.TextRequest;

/**
 * One question and its answer.
 *
 * @param question what the machine asked
 * @param answer what the host said
 * @param reason the rules that led to the question, outermost first; may be empty
 */
public record Exchange(Step question, Answer answer, String reason) {
  /** The kind of question in one word, which is also its key in the batch format. */
  public String kind() {
    if (question instanceof PackageRequest) return "package";
    if (question instanceof Candidate) return "candidate";
    if (question instanceof FileRequest) return "file";
    if (question instanceof DirectoryRequest) return "directory";
    if (question instanceof RealPathRequest) return "realPath";
    return question instanceof TextRequest ? "text" : "version";
  }

  /** What the question is about: a URL, or "name@range". */
  public String subject() {
    return Questions.subject(question);
  }

  @Override
  public String toString() {
    return kind() + " " + subject() + ": " + answer + (reason.isEmpty() ? "" : " (" + reason + ")");
  }
}
