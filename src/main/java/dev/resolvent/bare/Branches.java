package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.Conditions;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Goes through the arrays and conditional objects of a package target or a built-in target. */
final class Branches {
  private Branches() {}

  /** Makes the routine that goes on with one branch. */
  interface Follower {
    /** Returns null if the branch is sure to yield nothing. */
    @Nullable Routine follow(JsonValue branch, Context narrowed);
  }

  /** The routine for a target that is no string. Anything but an array or object yields nothing. */
  static Routine of(JsonValue target, Context context, Follower follower) {
    if (target instanceof JsonObject object) return new Conditional(object, context, follower);
    List<JsonValue> items = target instanceof JsonArray array ? array.items() : List.of();
    return new InTurn<>(items, InTurn.Stop.ONCE_RESOLVED) {
      @Override
      @Nullable Routine routineFor(JsonValue item) {
        return follower.follow(item, context);
      }
    };
  }

  /** Follows the first matching key for each list of conditions, even after one has resolved. */
  private static final class Conditional extends Routine {
    private final JsonObject target;
    private final Context context;
    private final Follower follower;
    private int nextList;
    private Status soFar = Status.UNRESOLVED;

    Conditional(JsonObject target, Context context, Follower follower) {
      this.target = target;
      this.context = context;
      this.follower = follower;
    }

    @Override
    protected Move start() {
      return followNextList(Status.UNRESOLVED);
    }

    private Move followNextList(Status last) {
      soFar = soFar.and(last);
      while (nextList < context.conditions().size()) {
        Set<String> active = context.conditions().get(nextList++);
        int position = Conditions.next(target, 0, active);
        Routine branch =
            position < 0 ? null : follower.follow(target.value(position), context.under(active));
        if (branch == null) continue;
        matchedConditions().add(target.key(position));
        return call(branch, this::leaveBranch);
      }
      return finish(soFar);
    }

    /**
     * {@link ScopeFrame} may abandon a branch before it gets here. Its condition then stays in the
     * list and appears on later candidates, just as it does in Bare.
     */
    private Move leaveBranch(Status status) {
      matchedConditions().remove(matchedConditions().size() - 1);
      return followNextList(status);
    }
  }
}
