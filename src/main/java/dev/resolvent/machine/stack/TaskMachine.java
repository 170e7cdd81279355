package dev.resolvent.machine.stack;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Done;
import dev.resolvent.machine.Task;
import dev.resolvent.url.Url;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A machine whose root frame works out a value other than a module.
 *
 * @param <T> the type of the value
 */
public final class TaskMachine<T> extends StackMachine implements Task<T> {
  private @Nullable T result;

  private TaskMachine(Url subject) {
    super(subject.name(), subject);
  }

  /** Runs {@code root} and converts its result. A message about a limit names {@code subject}. */
  public static <R, T> Task<T> of(Url subject, Frame<R> root, Function<R, T> convert) {
    TaskMachine<T> task = new TaskMachine<>(subject);
    task.load(root, value -> task.conclude(convert.apply(value)));
    return task;
  }

  private Move conclude(T value) {
    result = value;
    boolean isAbsent = value.equals(Optional.empty());
    return end(new Done(isAbsent ? Done.Status.UNRESOLVED : Done.Status.RESOLVED, false));
  }

  @Override
  public T result() {
    if (!(step() instanceof Done)) throw new IllegalStateException("The machine is not done");
    return requireNonNull(result);
  }
}
