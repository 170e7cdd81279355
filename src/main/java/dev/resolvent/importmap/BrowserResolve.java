package dev.resolvent.importmap;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.url.Url;

/** Resolves as a browser does, in one step and with no question. */
final class BrowserResolve extends Frame<BrowserResolve.State> {
  enum State {
    START
  }

  private final ImportMap map;
  private final String specifier;
  private final Url parent;

  BrowserResolve(ImportMap map, String specifier, Url parent) {
    super(State.START);
    this.map = map;
    this.specifier = specifier;
    this.parent = parent;
  }

  @Override
  protected Move resume() {
    map.warnings().forEach(this::warn);
    Url url = map.tryResolve(specifier, parent).orElse(null);
    if (url != null) return finish(Resolution.of(url, Formats.of(url), null));
    advise(ImportMap.UNMAPPED);
    return finish(Outcome.NOTHING);
  }
}
