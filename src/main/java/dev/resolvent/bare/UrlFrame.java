package dev.resolvent.bare;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Offer;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** The routine {@code url}: a specifier that is an absolute URL. */
final class UrlFrame extends Frame<UrlFrame.State> {
  enum State {
    START,
    MAPPED,
    UNMAPPED
  }

  private final @Nullable Url url;
  private final Url parent;
  private final Context context;

  UrlFrame(String specifier, Url parent, Context context) {
    super(State.START);
    this.url = Url.tryParse(specifier);
    this.parent = parent;
    this.context = context;
  }

  @Override
  protected Move resume() {
    if (url == null) return finish(Outcome.NOTHING);
    JsonObject imports = context.options().imports();
    return switch (state()) {
      case START ->
          imports == null
              ? proceed(State.UNMAPPED)
              : call(
                  new PackageImportsExportsFrame(url.toString(), imports, parent, true, context),
                  State.MAPPED);
      // A map that leads a URL back to itself leaves it as it is.
      case MAPPED ->
          outcome() == Outcome.NOTHING || outcome().isCyclic()
              ? proceed(State.UNMAPPED)
              : finish(outcome());
      case UNMAPPED -> become(byProtocol(url));
    };
  }

  private Frame<?> byProtocol(Url url) {
    String protocol = url.scheme() + ":";
    String specifier = url.path();
    if (protocol.equals(context.options().deferredProtocol())) {
      return new ModuleFrame(specifier, parent, context.withoutPreresolved(specifier, parent));
    }
    if (!protocol.equals("node:")) return new Offer(url);
    if (PackageSpecifier.isPath(specifier)) throw PackageSpecifier.invalid(url.toString(), parent);
    return new PackageFrame(specifier, parent, context);
  }
}
