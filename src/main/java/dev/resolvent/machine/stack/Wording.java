package dev.resolvent.machine.stack;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import dev.resolvent.url.login.Logins;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The parts of an error's message, so that each report can put together those that it needs.
 *
 * @param subject the words up to where the importer is named
 * @param importer the importing module, or null if the message does not name it
 * @param rest the words after that
 * @param meant what the user probably meant to write, or null
 * @param details further lines, such as what was tried
 */
public record Wording(
    String subject,
    @Nullable Url importer,
    String rest,
    @Nullable String meant,
    List<String> details) {
  public Wording {
    subject = Logins.hiddenIn(subject);
    rest = Logins.hiddenIn(rest);
    details = details.stream().map(Logins::hiddenIn).toList();
  }

  /** The parts of any error. One that was worded as a whole has only a subject. */
  public static Wording of(ResolveException error) {
    return error instanceof LazyException own
        ? own.wording()
        : of(String.valueOf(error.getMessage()), Advice.NONE);
  }

  /** A sentence that names no importer, and the advice that follows it. */
  public static Wording of(String sentence, Advice advice) {
    return new Wording(sentence, null, advice.text(), advice.meant(), List.of());
  }

  /** This wording with one more sentence. */
  public Wording advising(String sentence) {
    return new Wording(
        subject, importer, rest + (cause().endsWith(".") ? " " : ". ") + sentence, meant, details);
  }

  /** What is wrong, for a report that shows the importer by itself. */
  public String cause() {
    return subject + rest;
  }

  /** The question that offers what was probably meant. */
  public Optional<String> suggestion() {
    return meant == null
        ? Optional.empty()
        : Optional.of("Did you mean " + Text.quoted(meant) + "?");
  }

  /** The {@link #cause} with the {@link #suggestion}. */
  public String causeAndSuggestion() {
    return meant == null ? cause() : cause() + " " + suggestion().orElseThrow();
  }

  /** The first line of the message. */
  public String headline() {
    String first =
        importer == null ? subject : subject + " imported from " + importer.withLoginHidden();
    return new Wording(first, null, rest, meant, details).causeAndSuggestion();
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(headline()));
    lines.addAll(details);
    return lines;
  }
}
