package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;

/** Runs a search whose dead end ends only itself, so that the search around it goes on. */
final class Contained extends Finder<FoundFile> {
  private final Finder<FoundFile> body;

  Contained(Finder<FoundFile> body) {
    this.body = body;
  }

  @Override
  protected Move start() {
    return call(
        body, outcome -> outcome.endsSearch() && !outcome.isFound() ? missed() : finish(outcome));
  }
}
