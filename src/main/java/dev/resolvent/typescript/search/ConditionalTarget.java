package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.manifest.JsonObject;

/** Tries each condition that matches. Unlike Node.js, tsc goes on if the file is missing. */
final class ConditionalTarget extends Finder<FoundFile> {

  private static final String VERSIONED_TYPES = "types@";

  private final MapEntry entry;
  private final JsonObject conditions;
  private int next;
  private Outcome<FoundFile> soFar = Outcome.nothing();

  ConditionalTarget(MapEntry entry, JsonObject conditions) {
    this.entry = entry;
    this.conditions = conditions;
  }

  @Override
  protected Move start() {
    return tryNextCondition(soFar);
  }

  private Move tryNextCondition(Outcome<FoundFile> last) {
    soFar = soFar.and(last);
    while (!soFar.endsSearch() && next < conditions.size()) {
      int position = next++;
      String condition = conditions.key(position);
      if (matches(condition)) {
        return callUnder(
            condition, entry.frameFor(conditions.value(position)), this::tryNextCondition);
      }
    }
    return finish(soFar);
  }

  private boolean matches(String condition) {
    return condition.equals("default")
        || entry.lookup().rules().conditions().contains(condition)
        || (condition.startsWith(VERSIONED_TYPES)
            && entry.lookup().version().satisfies(condition.substring(VERSIONED_TYPES.length())));
  }
}
