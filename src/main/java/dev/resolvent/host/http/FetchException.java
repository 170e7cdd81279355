package dev.resolvent.host.http;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;

/** A request that has failed. */
public final class FetchException extends ResolveException {
  private final String what;

  FetchException(ErrorCode code, Url url, String why) {
    this(code, "fetch " + Origins.shown(url) + ": " + why);
  }

  private FetchException(ErrorCode code, String what) {
    super(code, "Cannot " + what);
    this.what = what;
  }

  FetchException causedBy(Throwable cause) {
    initCause(cause);
    return this;
  }

  /** The message as a part of another sentence. */
  public String asClause() {
    return "cannot " + what;
  }
}
