package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** The routine {@code deferred}: a specifier that the host will resolve later. */
final class DeferredFrame extends Routine {
  private final String specifier;
  private final BareSettings options;

  DeferredFrame(String specifier, Context context) {
    this.specifier = specifier;
    this.options = context.options();
  }

  static @Nullable DeferredFrame ifListed(String specifier, Context context) {
    return context.options().defer().contains(specifier)
        ? new DeferredFrame(specifier, context)
        : null;
  }

  @Override
  protected Move start() {
    if (!options.defer().contains(specifier)) return finish(Status.UNRESOLVED);
    return finishWithCandidate(Url.parse(options.deferredProtocol() + specifier));
  }

  @Override
  protected String rule() {
    return "deferred";
  }
}
