package dev.resolvent.machine.stack;

import dev.resolvent.url.Url;

/** Offers one candidate. */
public final class Offer extends Frame<Offer.State> {
  enum State {
    START,
    OFFERED
  }

  private final Url url;

  public Offer(Url url) {
    super(State.START);
    this.url = url;
  }

  @Override
  protected Move resume() {
    if (state() == State.START) return offer(url, State.OFFERED);
    return finish(exists() ? Outcome.FOUND : Outcome.MISSED);
  }
}
