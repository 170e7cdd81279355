package dev.resolvent.typescript.search;

import dev.resolvent.machine.DirectoryRequest;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.url.Url;

/** Runs a frame only if a directory exists. A host that cannot tell loses nothing but time. */
final class IfDirectory extends Frame<IfDirectory.State> {
  enum State {
    START,
    ANSWERED
  }

  private final Url directory;
  private final Frame<?> body;

  IfDirectory(Url directory, Frame<?> body) {
    super(State.START);
    this.directory = directory;
    this.body = body;
  }

  @Override
  protected Move resume() {
    if (state() == State.START) return ask(new DirectoryRequest(directory, true), State.ANSWERED);
    return exists() ? become(body) : finish(Outcome.NOTHING);
  }
}
