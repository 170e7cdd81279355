package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.util.Optional;

/** The routine {@code package} for addons: the parent's own package, or one in node_modules. */
final class AddonPackageFrame extends Routine {
  private final AddonSpecifier specifier;
  private final PackageSpecifier wanted;
  private final Url parent;
  private final AddonSettings options;

  AddonPackageFrame(AddonSpecifier specifier, Url parent, AddonSettings options) {
    this.specifier = specifier;
    this.wanted = PackageSpecifier.split(specifier.location());
    this.parent = parent;
    this.options = options;
  }

  @Override
  protected Move start() {
    if (specifier.location().isEmpty() || !wanted.isValid()) {
      throw PackageSpecifier.invalid(specifier.location(), parent);
    }
    if (!parent.hasRootedPath()) return finish(Status.UNRESOLVED);
    return call(ScopeFrame.of(parent, options.modules()), this::tryOwnPackage);
  }

  private Move tryOwnPackage(Optional<PackageFile> scope) {
    if (scope.isEmpty() || !wanted.name().equals(scope.get().manifest().string("name"))) {
      return tryInstalled(Status.UNRESOLVED);
    }
    return call(named("own package", null, directoryIn(scope.get())), this::tryInstalled);
  }

  private Move tryInstalled(Status own) {
    if (own != Status.UNRESOLVED) return finish(own);
    return call(
        ManifestWalk.installedAddon(wanted.name(), parent),
        installed -> installed.isEmpty() ? finish(own) : finishWith(directoryIn(installed.get())));
  }

  private Routine directoryIn(PackageFile found) {
    AddonSpecifier inside = new AddonSpecifier(wanted.subpath(), specifier.version());
    return new AddonDirectoryFrame(inside, found.url(), options);
  }

  @Override
  protected String rule() {
    return "package";
  }
}
