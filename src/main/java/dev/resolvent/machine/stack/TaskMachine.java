package dev.resolvent.machine.stack;

import dev.resolvent.machine.Done;
import dev.resolvent.machine.Task;
import dev.resolvent.url.Url;
import java.util.function.Supplier;

/**
 * A machine whose root frame works out a value.
 *
 * @param <T> the type of the value
 */
public final class TaskMachine<T> extends StackMachine implements Task<T> {
  private final Supplier<T> result;

  /** {@code subject} is what a limit's message names; {@code result} reads the finished root. */
  public TaskMachine(Url subject, Frame<?> root, Supplier<T> result) {
    super(subject.name(), subject, root, false);
    this.result = result;
  }

  @Override
  public T result() {
    if (!(step() instanceof Done)) throw new IllegalStateException("The machine is not done");
    return result.get();
  }
}
