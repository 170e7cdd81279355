package dev.resolvent.bare;

import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.Conditions;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How package targets and built-in targets alike go through arrays and conditional objects. */
final class Branches {
  private Branches() {}

  /** The routine that goes on with one branch. */
  interface Follower {
    /** Returns null if the branch is sure to yield nothing. */
    @Nullable Frame<?> follow(JsonValue branch, Context narrowed);
  }

  /** The frame for a target that is no string. Anything but an array or object yields nothing. */
  static Frame<?> of(JsonValue target, Context context, Follower follower) {
    if (target instanceof JsonObject object) return new Conditional(object, context, follower);
    return new FirstOf<>(target instanceof JsonArray array ? array.items() : List.<JsonValue>of()) {
      @Override
      protected @Nullable Frame<?> attempt(JsonValue item) {
        return follower.follow(item, context);
      }
    };
  }

  /** Follows the first matching key for each list of conditions, even after one has resolved. */
  private static final class Conditional extends Frame<Conditional.State> {
    enum State {
      NEXT_LIST,
      FOLLOWED
    }

    private final JsonObject target;
    private final Context context;
    private final Follower follower;
    private int nextList;
    private Outcome soFar = Outcome.NOTHING;

    Conditional(JsonObject target, Context context, Follower follower) {
      super(State.NEXT_LIST);
      this.target = target;
      this.context = context;
      this.follower = follower;
    }

    @Override
    protected Move resume() {
      if (state() == State.FOLLOWED) {
        soFar = soFar.and(outcome());
        leaveCondition();
      }
      while (nextList < context.conditions().size()) {
        Set<String> active = context.conditions().get(nextList++);
        int position = Conditions.next(target, 0, active);
        Frame<?> branch =
            position < 0 ? null : follower.follow(target.value(position), context.under(active));
        if (branch != null) {
          enterCondition(target.key(position));
          return call(branch, State.FOLLOWED);
        }
      }
      return finish(soFar);
    }
  }
}
