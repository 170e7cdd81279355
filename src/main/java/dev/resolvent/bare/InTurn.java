package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tries options in order, and returns their statuses taken together.
 *
 * @param <O> an option, such as a rule of the specification or an item of a list
 */
abstract class InTurn<O> extends Routine {
  /** When the later options are no longer tried. */
  enum Stop {
    /** As soon as one has yielded anything, even if nothing that it yielded exists. */
    ONCE_YIELDED,
    ONCE_RESOLVED,
    NEVER
  }

  private final List<O> options;
  private final Stop stop;
  private int next;
  private Status soFar = Status.UNRESOLVED;

  InTurn(List<O> options, Stop stop) {
    this.options = options;
    this.stop = stop;
  }

  /** The routine that tries an option, or null if the option is sure to yield nothing. */
  abstract @Nullable Routine routineFor(O option);

  @Override
  protected Move start() {
    return tryNext(Status.UNRESOLVED);
  }

  private Move tryNext(Status last) {
    soFar = soFar.and(last);
    boolean stops =
        stop == Stop.ONCE_YIELDED
            ? soFar != Status.UNRESOLVED
            : stop == Stop.ONCE_RESOLVED && soFar == Status.RESOLVED;
    while (!stops && next < options.size()) {
      Routine routine = routineFor(options.get(next++));
      if (routine != null) return call(routine, this::tryNext);
    }
    return finish(soFar);
  }
}
