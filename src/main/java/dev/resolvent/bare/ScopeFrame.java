package dev.resolvent.bare;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NearestManifest;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** Finds the manifest of the package that a module lies in. */
final class ScopeFrame extends Frame<ScopeFrame.State> {
  enum State {
    START,
    PREVIEWED
  }

  private final Url module;
  private final Context context;
  private @Nullable NearestManifest search;

  ScopeFrame(Url module, Context context) {
    super(State.START);
    this.module = module;
    this.context = context;
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START ->
          context.preresolved(module) == null
              ? become(choose(Lookup.scope(module)))
              : preview(new PreresolvedFrame("#package", module, context), State.PREVIEWED);
      case PREVIEWED ->
          become(
              choose(outcome() == Outcome.FOUND ? Lookup.at(candidate()) : Lookup.scope(module)));
    };
  }

  private NearestManifest choose(NearestManifest lookup) {
    search = lookup;
    return lookup;
  }

  @Nullable PackageFile found() {
    return requireNonNull(search).found();
  }
}
