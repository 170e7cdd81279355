package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.path.FilePaths;

/** Takes what a frame finds to its real path, which tsc does for libraries alone. */
final class FollowLinks extends Finder<FoundFile> {

  private final Search search;
  private final Finder<FoundFile> body;
  private final boolean findsOnlyLibraries;

  private FollowLinks(Lookup lookup, Finder<FoundFile> body, boolean findsOnlyLibraries) {
    this.search = lookup.search();
    this.body = body;
    this.findsOnlyLibraries = findsOnlyLibraries;
  }

  static Finder<FoundFile> always(Lookup lookup, Finder<FoundFile> body) {
    return new FollowLinks(lookup, body, true);
  }

  static Finder<FoundFile> inNodeModules(Lookup lookup, Finder<FoundFile> body) {
    return new FollowLinks(lookup, body, false);
  }

  @Override
  protected Move start() {
    return search.settings.preservesSymlinks() ? become(body) : find(body, this::follow);
  }

  private Move follow(FoundFile file) {
    if (!findsOnlyLibraries && !Paths.isInNodeModules(file.url())) return found(file);
    return followLinks(file.url(), real -> found(file.at(FilePaths.canonical(real))));
  }
}
