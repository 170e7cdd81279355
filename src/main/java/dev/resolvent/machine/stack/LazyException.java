package dev.resolvent.machine.stack;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.function.Supplier;

/**
 * An error that keeps the parts of its message, and only puts them together if someone reads it.
 */
public class LazyException extends ResolveException {
  private final transient Supplier<Wording> wording;

  public LazyException(ErrorCode code, Supplier<Wording> wording) {
    super(code, "");
    this.wording = wording;
  }

  /** The error whose message is a subject, the importer, and the rest. */
  public static LazyException about(ErrorCode code, String subject, Url importer, String rest) {
    return new LazyException(code, () -> new Wording(subject, importer, rest, null, List.of()));
  }

  Wording wording() {
    return wording.get();
  }

  @Override
  public final String getMessage() {
    return String.join("\n", wording().lines());
  }

  /** A stack trace shows the class that callers catch. */
  @Override
  @SuppressWarnings("OverrideThrowableToString")
  public final String toString() {
    return plain().toString();
  }

  private ResolveException plain() {
    return new ResolveException(code(), getMessage(), tried());
  }

  /** What lies behind the message cannot be serialized, but the message can. */
  final Object writeReplace() {
    ResolveException plain = plain();
    plain.setStackTrace(getStackTrace());
    return plain;
  }
}
