package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.typescript.packages.CompilerVersion;

/** Tries each condition that matches. Unlike Node.js, tsc goes on if the file is missing. */
final class ConditionalTarget extends Frame<ConditionalTarget.State> {
  enum State {
    START,
    TRIED
  }

  private static final String VERSIONED_TYPES = "types@";

  private final MapEntry entry;
  private final JsonObject conditions;
  private int next;
  private Outcome soFar = Outcome.NOTHING;

  ConditionalTarget(MapEntry entry, JsonObject conditions) {
    super(State.START);
    this.entry = entry;
    this.conditions = conditions;
  }

  @Override
  protected Move resume() {
    if (state() == State.TRIED) {
      leaveCondition();
      soFar = soFar.and(outcome());
    }
    while (!soFar.endsSearch() && next < conditions.size()) {
      int position = next++;
      if (matches(conditions.key(position))) {
        enterCondition(conditions.key(position));
        return call(entry.frameFor(conditions.value(position)), State.TRIED);
      }
    }
    return finish(soFar);
  }

  private boolean matches(String condition) {
    return condition.equals("default")
        || entry.lookup().rules().conditions().contains(condition)
        || (condition.startsWith(VERSIONED_TYPES)
            && CompilerVersion.satisfies(condition.substring(VERSIONED_TYPES.length())));
  }
}
