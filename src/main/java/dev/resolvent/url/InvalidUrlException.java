package dev.resolvent.url;

import dev.resolvent.url.login.Logins;

/** The text is no URL, or the URL has no form of the kind that was asked for. */
public final class InvalidUrlException extends IllegalArgumentException {
  InvalidUrlException(String message) {
    super(Logins.hiddenIn(message));
  }
}
