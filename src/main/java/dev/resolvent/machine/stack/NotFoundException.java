package dev.resolvent.machine.stack;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.machine.Attempt;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** {@code MODULE_NOT_FOUND}, with the parts of its message kept apart. */
public final class NotFoundException extends LazyException {
  private transient Supplier<FailedSearch> describe;
  private transient @Nullable FailedSearch search;

  public NotFoundException(Supplier<FailedSearch> describe) {
    super(MODULE_NOT_FOUND, () -> Wording.of("", Advice.NONE));
    this.describe = describe;
  }

  /** Changes what the message will say. It is for whoever is about to throw this exception. */
  public synchronized NotFoundException revise(UnaryOperator<FailedSearch> change) {
    Supplier<FailedSearch> earlier = describe;
    describe = () -> change.apply(earlier.get());
    search = null;
    return this;
  }

  synchronized FailedSearch search() {
    if (search == null) search = describe.get();
    return search;
  }

  @Override
  Wording wording() {
    return search().wording();
  }

  @Override
  public List<Attempt> tried() {
    return List.copyOf(search().tried());
  }
}
