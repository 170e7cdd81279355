package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.util.Optional;

/** The routine {@code packageSelf}: a package that imports itself by name. */
final class PackageSelfFrame extends Routine {
  private final PackageSpecifier wanted;
  private final Url parent;
  private final Context context;

  PackageSelfFrame(PackageSpecifier wanted, Url parent, Context context) {
    this.wanted = wanted;
    this.parent = parent;
    this.context = context;
  }

  @Override
  protected Move start() {
    return call(ScopeFrame.of(parent, context), this::enter);
  }

  private Move enter(Optional<PackageFile> scope) {
    if (scope.isEmpty() || !wanted.name().equals(scope.get().manifest().string("name"))) {
      return finish(Status.UNRESOLVED);
    }
    return finishWith(PackageFrame.entry(scope.get(), wanted, context));
  }

  @Override
  protected String rule() {
    return "own package";
  }
}
