package dev.resolvent.bare;

import dev.resolvent.machine.stack.Because;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;

/** The routine {@code packageSelf}: a package that imports itself by name. */
final class PackageSelfFrame extends Frame<PackageSelfFrame.State> {
  enum State {
    START,
    SCOPED
  }

  private final PackageSpecifier wanted;
  private final Context context;
  private final ScopeFrame scope;

  PackageSelfFrame(PackageSpecifier wanted, Url parent, Context context) {
    super(State.START);
    this.wanted = wanted;
    this.context = context;
    this.scope = new ScopeFrame(parent, context);
  }

  @Override
  protected Move resume() {
    if (state() == State.START) return call(scope, State.SCOPED);
    PackageFile own = scope.found();
    if (own == null || !wanted.name().equals(own.manifest().string("name"))) {
      return finish(Outcome.NOTHING);
    }
    return become(new Because("own package", PackageFrame.entry(own, wanted, context)));
  }

  @Override
  protected String rule() {
    return "own package";
  }
}
