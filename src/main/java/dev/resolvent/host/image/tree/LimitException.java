package dev.resolvent.host.image.tree;

import java.io.IOException;
import java.util.Locale;

/** An image passes one of the limits, which the message names. */
public final class LimitException extends IOException {
  /** Reads as "{@code what} the limit of {@code limit} {@code unit}". */
  public LimitException(String what, long limit, String unit) {
    super(String.format(Locale.ROOT, "%s the limit of %,d %s", what, limit, unit));
  }

  public LimitException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Says where a failure happened, and keeps a limit a limit. */
  public static IOException within(String place, IOException cause) {
    String message = place + ": " + ImageFailures.describe(cause);
    return cause instanceof LimitException
        ? new LimitException(message, cause)
        : new IOException(message, cause);
  }
}
