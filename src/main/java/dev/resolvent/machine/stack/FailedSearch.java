package dev.resolvent.machine.stack;

import dev.resolvent.machine.Attempt;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.stream.Stream;

/**
 * The parts of a "not found" message. They are kept apart so that a combinator or a driver can add
 * to them.
 *
 * @param specifier the specifier as it was written
 * @param parent the importing module
 * @param advice sentences that say what may be wrong
 * @param tried the candidates that did not exist
 * @param leftOut how many more candidates there were
 * @param notes the choices that the rules made
 * @param warnings what the rules passed over
 */
public record FailedSearch(
    String specifier,
    Url parent,
    List<String> advice,
    List<Attempt> tried,
    int leftOut,
    List<String> notes,
    List<String> warnings) {
  /** A search of which nothing is known but one sentence. */
  public FailedSearch(String specifier, Url parent, String advice, List<Attempt> tried) {
    this(specifier, parent, List.of(advice), tried, 0, List.of(), List.of());
  }

  /** The parts of any machine's error. One that Resolvent did not word becomes the advice. */
  public static FailedSearch of(ResolveException error, String specifier, Url parent) {
    if (error instanceof NotFoundException own) return own.search();
    String summary = String.valueOf(error.getMessage()).split("\n", 2)[0];
    return new FailedSearch(specifier, parent, summary, error.tried());
  }

  /** This search and a later one for the same import, as one. */
  public FailedSearch and(FailedSearch later) {
    return new FailedSearch(
        specifier,
        parent,
        union(advice, later.advice),
        union(tried, later.tried),
        leftOut + later.leftOut,
        union(notes, later.notes),
        union(warnings, later.warnings));
  }

  public FailedSearch advising(String sentence) {
    return and(new FailedSearch(specifier, parent, sentence, List.of()));
  }

  private static <T> List<T> union(List<T> earlier, List<T> later) {
    return Stream.concat(earlier.stream(), later.stream()).distinct().toList();
  }

  String message() {
    StringBuilder message = new StringBuilder("Cannot find ").append(Text.quoted(specifier));
    message.append(" imported from ").append(parent).append('.');
    for (String sentence : advice) message.append(' ').append(sentence);
    if (!tried.isEmpty()) message.append("\nTried:");
    for (Attempt attempt : tried) message.append("\n  ").append(attempt);
    if (leftOut > 0) message.append("\n  and ").append(leftOut).append(" more");
    for (String note : notes) message.append("\nNote: ").append(note);
    for (String warning : warnings) message.append("\nWarning: ").append(warning);
    return message.toString();
  }
}
