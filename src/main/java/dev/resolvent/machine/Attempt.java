package dev.resolvent.machine;

import dev.resolvent.url.Url;

/**
 * A candidate that did not exist.
 *
 * @param url where the module would have been
 * @param reason the rules that led there, outermost first; may be empty
 */
public record Attempt(Url url, String reason) {
  @Override
  public String toString() {
    return reason.isEmpty() ? url.toString() : url + " (" + reason + ")";
  }
}
