package dev.resolvent.machine.stack;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.machine.Attempt;
import dev.resolvent.machine.ResolveException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code MODULE_NOT_FOUND}, with a message that is only put together if someone reads it. */
public final class NotFoundException extends ResolveException {
  private final transient Supplier<FailedSearch> describe;
  private transient @Nullable FailedSearch search;

  public NotFoundException(Supplier<FailedSearch> describe) {
    super(MODULE_NOT_FOUND, "");
    this.describe = describe;
  }

  synchronized FailedSearch search() {
    if (search == null) search = describe.get();
    return search;
  }

  @Override
  public String getMessage() {
    return search().message();
  }

  @Override
  public List<Attempt> tried() {
    return List.copyOf(search().tried());
  }

  /** A stack trace shows the class that callers catch. */
  @Override
  @SuppressWarnings("OverrideThrowableToString")
  public String toString() {
    return plain().toString();
  }

  private ResolveException plain() {
    return new ResolveException(code(), getMessage(), tried());
  }

  /** The frames behind the message cannot be serialized, but the message can. */
  private Object writeReplace() {
    ResolveException plain = plain();
    plain.setStackTrace(getStackTrace());
    return plain;
  }
}
