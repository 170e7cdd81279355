package dev.resolvent.typescript.config;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.TextRequest;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.url.Url;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Asks for the text of each of some files, until one exists. */
final class FirstText extends Frame<FirstText.State> {
  enum State {
    START,
    ANSWERED
  }

  /** A file that exists. */
  record Source(Url url, String text) {}

  private final Iterator<Url> remaining;
  private @Nullable Url asked;
  private @Nullable Source found;

  FirstText(Iterator<Url> files) {
    super(State.START);
    remaining = files;
  }

  @Nullable Source found() {
    return found;
  }

  @Override
  protected Move resume() {
    String text = state() == State.ANSWERED ? text() : null;
    if (text != null) {
      found = new Source(requireNonNull(asked), text);
      return finish(Outcome.FOUND);
    }
    if (!remaining.hasNext()) return finish(Outcome.NOTHING);
    asked = remaining.next();
    return ask(new TextRequest(asked), State.ANSWERED);
  }
}
