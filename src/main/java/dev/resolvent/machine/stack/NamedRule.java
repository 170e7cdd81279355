package dev.resolvent.machine.stack;

import dev.resolvent.manifest.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Runs a search under the name of a rule, which traces and error messages then show.
 *
 * @param <T> the type of what is searched for
 */
public final class NamedRule<T> extends Finder<T> {
  private final String rule;
  private final @Nullable String subject;
  private final Finder<T> body;

  public NamedRule(String rule, Finder<T> body) {
    this(rule, null, body);
  }

  /** {@code subject} is users' text, which is shown in quotes after the rule. */
  public NamedRule(String rule, @Nullable String subject, Finder<T> body) {
    this.rule = rule;
    this.subject = subject;
    this.body = body;
  }

  @Override
  protected Move start() {
    return finishWith(body);
  }

  @Override
  protected String rule() {
    return subject == null ? rule : rule + " " + Text.quoted(subject);
  }
}
