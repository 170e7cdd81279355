package dev.resolvent.bare;

import dev.resolvent.machine.stack.EachCandidate;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routine {@code deferred}: a specifier that the host will resolve later. */
final class DeferredFrame extends EachCandidate<String> {
  private final Options options;

  DeferredFrame(String specifier, Context context) {
    super(List.of(specifier));
    this.options = context.options();
  }

  static @Nullable DeferredFrame ifListed(String specifier, Context context) {
    return context.options().defer().contains(specifier)
        ? new DeferredFrame(specifier, context)
        : null;
  }

  @Override
  protected @Nullable Url candidateFor(String specifier) {
    return options.defer().contains(specifier)
        ? Url.parse(options.deferredProtocol() + specifier)
        : null;
  }

  @Override
  protected String rule() {
    return "deferred";
  }
}
