package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;

/**
 * Finds where something would be if it existed. A workspace links its packages into node_modules,
 * but a host cannot follow a link to what is missing. So this follows the package's own link.
 */
final class RealLocation extends Frame<Url> {
  private static final String NODE_MODULES = "/node_modules/";

  private final Url url;

  RealLocation(Url url) {
    this.url = url;
  }

  @Override
  protected Move start() {
    String text = url.toString();
    int folder = text.lastIndexOf(NODE_MODULES);
    if (folder < 0) return finish(url);
    int name = folder + NODE_MODULES.length();
    int end = text.indexOf('/', text.startsWith("@", name) ? text.indexOf('/', name) + 1 : name);
    if (end < name) return finish(url);
    return followLinks(
        Url.parse(text.substring(0, end + 1)),
        real ->
            finish(
                FilePaths.sibling(
                    FilePaths.canonical(real).asDirectory(), text.substring(end + 1))));
  }
}
