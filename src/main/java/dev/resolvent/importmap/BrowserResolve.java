package dev.resolvent.importmap;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.url.Url;

/** Resolves as a browser does, in one step and with no question. */
final class BrowserResolve extends Finder<Resolution> {

  private final ImportMap map;
  private final String specifier;
  private final Url parent;

  BrowserResolve(ImportMap map, String specifier, Url parent) {

    this.map = map;
    this.specifier = specifier;
    this.parent = parent;
  }

  @Override
  protected Move start() {
    map.warnings().forEach(this::warn);
    Url url = map.tryResolve(specifier, parent).orElse(null);
    if (url != null) return found(Formats.describe(url));
    advise(() -> ImportMap.UNMAPPED);
    return nothing();
  }
}
