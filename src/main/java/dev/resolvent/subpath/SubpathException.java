package dev.resolvent.subpath;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;

/**
 * An entry has no target. Both causes share Node.js's code, so {@link #kind()} tells them apart.
 */
public final class SubpathException extends ResolveException {
  /** Why the entry has no target. */
  public enum Kind {
    /** No key matches the entry, or the key's target is null. */
    MISSING_ENTRY,
    /** A key matches, but none of its conditions do. */
    NO_MATCHING_CONDITION
  }

  private final Kind kind;

  SubpathException(ErrorCode code, Kind kind, String message) {
    super(code, message);
    this.kind = kind;
  }

  /** Why the entry has no target. */
  public Kind kind() {
    return kind;
  }
}
