package dev.resolvent.machine.stack;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import java.util.function.Supplier;

/** An error whose message is only put together if someone reads it. */
public class LazyException extends ResolveException {
  private final transient Supplier<String> message;

  public LazyException(ErrorCode code, Supplier<String> message) {
    super(code, "");
    this.message = message;
  }

  @Override
  public String getMessage() {
    return message.get();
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
