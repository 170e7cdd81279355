package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;

/**
 * Turns a search's dead end, such as a null target, into a plain miss, so that the search around it
 * goes on.
 */
final class ConfineDeadEnd extends Finder<FoundFile> {
  private final Finder<FoundFile> body;

  ConfineDeadEnd(Finder<FoundFile> body) {
    this.body = body;
  }

  @Override
  protected Move start() {
    return call(
        body, outcome -> outcome.endsSearch() && !outcome.isFound() ? missed() : finish(outcome));
  }
}
