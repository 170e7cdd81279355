package dev.resolvent.manifest;

/** JSON that is malformed or passes a limit. The message gives the place and the cause. */
public final class JsonException extends IllegalArgumentException {
  private final boolean limitExceeded;

  /**
   * Describes a fault.
   *
   * @param message the place and the cause
   * @param limitExceeded whether the JSON is too large or deep, rather than malformed
   */
  public JsonException(String message, boolean limitExceeded) {
    super(message);
    this.limitExceeded = limitExceeded;
  }

  /** Whether the JSON is too large or deep, rather than malformed. */
  public boolean isLimitExceeded() {
    return limitExceeded;
  }
}
