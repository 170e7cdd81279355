package dev.resolvent.bare;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.url.Url;

/** The routine {@code preresolved}: the parent's entry in the {@code resolutions} option. */
final class PreresolvedFrame extends Frame<PreresolvedFrame.State> {
  enum State {
    START,
    MAPPED
  }

  private final String specifier;
  private final Url parent;
  private final Context context;

  PreresolvedFrame(String specifier, Url parent, Context context) {
    super(State.START);
    this.specifier = specifier;
    this.parent = parent;
    this.context = context;
  }

  @Override
  protected Move resume() {
    if (state() == State.MAPPED) return finish(outcome());
    JsonObject imports = context.preresolved(parent);
    if (imports == null) return finish(Outcome.NOTHING);
    return call(
        new PackageImportsExportsFrame(specifier, imports, parent, true, context), State.MAPPED);
  }

  @Override
  protected String rule() {
    return "preresolved";
  }
}
