package dev.resolvent.machine.stack;

import dev.resolvent.manifest.text.Text;
import org.jspecify.annotations.Nullable;

/** Runs a frame under a named rule, which traces and error messages then show. */
public final class Because extends Frame<Because.State> {
  enum State {
    START,
    FINISHED
  }

  private final String rule;
  private final @Nullable String subject;
  private final Frame<?> body;

  public Because(String rule, Frame<?> body) {
    this(rule, null, body);
  }

  /** {@code subject} is users' text, shown in quotes after the rule. */
  public Because(String rule, @Nullable String subject, Frame<?> body) {
    super(State.START);
    this.rule = rule;
    this.subject = subject;
    this.body = body;
  }

  @Override
  protected Move resume() {
    return state() == State.START ? call(body, State.FINISHED) : finish(outcome());
  }

  @Override
  protected String rule() {
    return subject == null ? rule : rule + " " + Text.quoted(subject);
  }
}
