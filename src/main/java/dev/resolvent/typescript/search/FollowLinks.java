package dev.resolvent.typescript.search;

import dev.resolvent.machine.RealPathRequest;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.path.FilePaths;

/** Takes what a frame finds to its real path, which tsc does for libraries alone. */
final class FollowLinks extends Frame<FollowLinks.State> {
  enum State {
    START,
    SEARCHED,
    FOLLOWED
  }

  private final Search search;
  private final Frame<?> body;
  private final boolean findsOnlyLibraries;

  private FollowLinks(Lookup lookup, Frame<?> body, boolean findsOnlyLibraries) {
    super(State.START);
    this.search = lookup.search();
    this.body = body;
    this.findsOnlyLibraries = findsOnlyLibraries;
  }

  static Frame<?> always(Lookup lookup, Frame<?> body) {
    return new FollowLinks(lookup, body, true);
  }

  static Frame<?> inNodeModules(Lookup lookup, Frame<?> body) {
    return new FollowLinks(lookup, body, false);
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START -> search.settings.preservesSymlinks() ? become(body) : call(body, State.SEARCHED);
      case SEARCHED ->
          outcome() == Outcome.FOUND
                  && (findsOnlyLibraries || Paths.isInNodeModules(search.found()))
              ? ask(new RealPathRequest(search.found()), State.FOLLOWED)
              : finish(outcome());
      case FOLLOWED -> {
        search.file = FilePaths.canonical(realPath());
        yield finish(Outcome.FOUND);
      }
    };
  }
}
