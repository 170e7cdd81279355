package dev.resolvent.node;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.node.packages.Target;
import dev.resolvent.url.Url;

/** RESOLVE_ESM_MATCH: what {@code exports} or {@code imports} chose is a file, or there is none. */
final class LoadTarget extends Frame<LoadTarget.State> {
  enum State {
    START,
    OFFERED
  }

  private final Target target;
  private final Url parent;

  LoadTarget(Target target, Url parent) {
    super(State.START);
    this.target = target;
    this.parent = parent;
  }

  @Override
  protected Move resume() {
    if (state() == State.OFFERED) return finish(exists() ? Outcome.FOUND : Outcome.DEAD_END);
    if (target instanceof Target.Invalid invalid) throw invalid.toException();
    if (target instanceof Target.Existing) return finish(Outcome.FOUND);
    if (!(target instanceof Target.Location location)) return finish(Outcome.DEAD_END);
    Url file = FileUrls.checked(location.url(), parent);
    if (file.isDirectory()) {
      advise("The package maps it to the directory " + file + ".");
      return finish(Outcome.DEAD_END);
    }
    matchConditions(location.conditions());
    return offer(file, State.OFFERED);
  }
}
