package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * Runs a search only if a directory exists, or will once a referenced project is built. If the host
 * cannot tell, the search runs anyway.
 */
final class IfDirectory extends Finder<FoundFile> {
  private final @Nullable ReferencedProjects references;
  private final Url directory;
  private final Finder<FoundFile> body;

  IfDirectory(Lookup lookup, Url directory, Finder<FoundFile> body) {
    this.references = lookup.search().references;
    this.directory = directory;
    this.body = body;
  }

  @Override
  protected Move start() {
    return checkDirectory(directory, true, exists -> exists ? become(body) : tryUnbuilt());
  }

  private Move tryUnbuilt() {
    ReferencedProjects projects = references;
    if (projects == null) return nothing();
    return call(
        new RealLocation(directory), real -> projects.mayCreate(real) ? become(body) : nothing());
  }
}
