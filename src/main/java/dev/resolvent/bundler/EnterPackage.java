package dev.resolvent.bundler;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.util.Optional;

/** Loads a package, or a path within it, once its directory is known. */
final class EnterPackage extends Finder<Ending> {
  private final ModuleRequest request;
  private final Url home;
  private final PackageSpecifier wanted;

  /** Whether the package's directory is yet to be tried as the name of a file. */
  private final boolean mayBeFile;

  EnterPackage(ModuleRequest request, Url home, PackageSpecifier wanted) {
    this(request, home, wanted, false);
  }

  /** Enters the directory that a package map has given. */
  static EnterPackage mapped(ModuleRequest request, Url home, PackageSpecifier wanted) {
    return new EnterPackage(request, home, wanted, true);
  }

  private EnterPackage(
      ModuleRequest request, Url home, PackageSpecifier wanted, boolean mayBeFile) {
    this.mayBeFile = mayBeFile;
    this.request = wanted.isMain() ? request.forEntry(request.isDirectory()) : request;
    this.home = home;
    this.wanted = wanted;
  }

  @Override
  protected Move start() {
    if (mayBeFile) return readOwnManifest();
    return checkDirectory(home, true, exists -> exists ? readOwnManifest() : nothing());
  }

  private Move readOwnManifest() {
    return readManifest(PackageFile.urlIn(home), this::load, this::refuse);
  }

  private Move refuse(ResolveException malformed) {
    return found(new Ending.Refused(() -> malformed));
  }

  private Move load(Optional<PackageFile> manifest) {
    Finder<Ending> exports =
        manifest.isEmpty()
            ? null
            : FollowSubpaths.exports(request, manifest.get(), wanted.subpath());
    if (exports != null) return become(exports);
    boolean isEntryPoint = wanted.isMain() && !mayBeFile;
    Url place = isEntryPoint ? home : ModuleRequest.join(home, wanted.subpath());
    Finder<Ending> search =
        isEntryPoint ? new LoadEntryPoint(request, home, null) : new LoadPlace(request, place);
    boolean isWhole = manifest.isPresent() && place.asDirectory().equals(home);
    return become(isWhole ? ReplacePackage.before(search, request, manifest.get()) : search);
  }
}
