package dev.resolvent.driver;

import dev.resolvent.machine.Step;
import dev.resolvent.url.login.Logins;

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
    return Questions.kindOf(question);
  }

  /** What the question is about: a URL, or "name@range". */
  public String subject() {
    return Questions.subjectOf(question);
  }

  @Override
  public String toString() {
    return Logins.hiddenIn(
        kind() + " " + subject() + ": " + answer + (reason.isEmpty() ? "" : " (" + reason + ")"));
  }
}
