package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.url.Url;
import java.util.Iterator;

/** Finds the source of a declaration file that a referenced project has not built yet. */
final class UnbuiltDeclarations extends Finder<FoundFile> {
  private final Url declarations;
  private final ReferencedProjects references;

  UnbuiltDeclarations(Url declarations, ReferencedProjects references) {
    this.declarations = declarations;
    this.references = references;
  }

  @Override
  protected Move start() {
    return call(
        new RealLocation(declarations), real -> tryNext(references.sourcesOf(real).iterator()));
  }

  private Move tryNext(Iterator<Url> sources) {
    if (!sources.hasNext()) return missed();
    Url source = sources.next();
    return offer(
        source,
        exists -> exists ? found(new FoundFile(source, Extensions.of(source))) : tryNext(sources));
  }

  @Override
  protected String rule() {
    return "source in a referenced project";
  }
}
