package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.url.Url;

/** Runs a search only if a directory exists. If the host cannot tell, the search runs anyway. */
final class IfDirectory extends Finder<FoundFile> {

  private final Url directory;
  private final Finder<FoundFile> body;

  IfDirectory(Url directory, Finder<FoundFile> body) {
    this.directory = directory;
    this.body = body;
  }

  @Override
  protected Move start() {
    return checkDirectory(directory, true, exists -> exists ? become(body) : nothing());
  }
}
