package dev.resolvent.machine.stack;

import dev.resolvent.machine.Attempt;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The parts of a "not found" message. They are kept apart so that a combinator or a driver can add
 * to them.
 *
 * @param specifier the specifier as it was written
 * @param parent the importing module
 * @param advice what may be wrong
 * @param tried the candidates that did not exist
 * @param leftOut how many more candidates there were
 * @param notes the choices that the rules made
 * @param warnings what the rules passed over
 */
public record FailedSearch(
    String specifier,
    Url parent,
    Advice advice,
    List<Attempt> tried,
    int leftOut,
    List<String> notes,
    List<String> warnings) {
  /** A search of which nothing is known but one sentence. */
  public FailedSearch(String specifier, Url parent, String advice, List<Attempt> tried) {
    this(specifier, parent, Advice.saying(advice), tried, 0, List.of(), List.of());
  }

  /** The parts of any machine's error. One that Resolvent did not word becomes the advice. */
  public static FailedSearch of(ResolveException error, String specifier, Url parent) {
    if (error instanceof NotFoundException own) return own.search();
    Wording wording = Wording.of(error);
    Advice advice = new Advice(List.of(wording.cause()), wording.meant());
    return new FailedSearch(specifier, parent, advice, error.tried(), 0, List.of(), List.of());
  }

  /** This search and a later one for the same import, as one. */
  public FailedSearch and(FailedSearch later) {
    return new FailedSearch(
        specifier,
        parent,
        advice.and(later.advice),
        union(tried, later.tried),
        leftOut + later.leftOut,
        union(notes, later.notes),
        union(warnings, later.warnings));
  }

  public FailedSearch advising(Advice more) {
    return new FailedSearch(specifier, parent, advice.and(more), tried, leftOut, notes, warnings);
  }

  private static <T> List<T> union(List<T> earlier, List<T> later) {
    return Stream.concat(earlier.stream(), later.stream()).distinct().toList();
  }

  Wording wording() {
    List<String> details = new ArrayList<>();
    if (!tried.isEmpty()) details.add("Tried:");
    for (Attempt attempt : tried) details.add("  " + attempt);
    if (leftOut > 0) details.add("  and " + leftOut + " more");
    for (String note : notes) details.add("Note: " + note);
    for (String warning : warnings) details.add("Warning: " + warning);
    return new Wording(
        "Cannot find " + Text.quoted(specifier),
        parent,
        "." + advice.text(),
        advice.meant(),
        details);
  }
}
