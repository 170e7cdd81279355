package dev.resolvent.jspm;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.node.packages.Locator;
import dev.resolvent.node.packages.Target;
import dev.resolvent.url.Url;
import java.util.List;

/** A package name in {@code imports} that the import map has an entry for. */
final class Mapped extends Locator<Mapped.State> {
  enum State {
    START
  }

  private final Url url;

  Mapped(Url url) {
    super(State.START);
    this.url = url;
  }

  @Override
  protected Move resume() {
    return locate(new Target.Location(url, List.of()));
  }
}
