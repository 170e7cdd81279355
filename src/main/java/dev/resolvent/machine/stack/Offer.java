package dev.resolvent.machine.stack;

import dev.resolvent.url.Url;

/** Offers one candidate, and finds it if it exists. */
public final class Offer extends Finder<Url> {
  private final Url url;

  public Offer(Url url) {
    this.url = url;
  }

  @Override
  protected Move start() {
    return offer(url, exists -> exists ? found(url) : missed());
  }
}
