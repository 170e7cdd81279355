package dev.resolvent.machine.stack;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a frame inherits from its caller.
 *
 * @param machine the machine that runs the frames
 * @param conditions the conditions that have matched on the way here, outermost first
 * @param interceptor the nearest interceptor among the callers, or null
 */
record Environment(
    StackMachine machine, List<String> conditions, @Nullable Interceptor interceptor) {
  Environment under(String condition) {
    if (conditions.isEmpty()) return new Environment(machine, List.of(condition), interceptor);
    String[] longer = conditions.toArray(new String[conditions.size() + 1]);
    longer[conditions.size()] = condition;
    return new Environment(machine, List.of(longer), interceptor);
  }

  Environment interceptedBy(Interceptor nearest) {
    return new Environment(machine, conditions, nearest);
  }
}
