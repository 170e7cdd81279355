package dev.resolvent.host.failure;

import java.io.IOException;
import java.util.Locale;

/** An image or a package passes one of the limits, which the message names. */
public final class LimitException extends IOException {
  /**
   * Builds the message from {@code what}, the words "the limit of", {@code limit} and {@code unit}.
   */
  public LimitException(String what, long limit, String unit) {
    super(String.format(Locale.ROOT, "%s the limit of %,d %s", what, limit, unit));
  }

  public LimitException(String message, Throwable cause) {
    super(message, cause);
  }

  /**
   * Adds the place of a failure to its message. If the cause is a {@link LimitException}, so is the
   * result.
   */
  public static IOException within(String place, IOException cause) {
    String message = place + ": " + IoFailures.describe(cause);
    return cause instanceof LimitException
        ? new LimitException(message, cause)
        : new IOException(message, cause);
  }
}
