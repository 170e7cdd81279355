package dev.resolvent.bundler;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.util.Optional;

/** Loads a package, or a path within it, once its directory is known. */
final class EnterPackage extends Finder<SearchResult> {
  private final ModuleRequest request;
  private final Url home;
  private final PackageSpecifier wanted;

  /**
   * Whether "a/" is first tried as a file such as "a.js". A search of folders has done that
   * already, but a package map has not.
   */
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
    return found(new SearchResult.Refused(() -> malformed));
  }

  private Move load(Optional<PackageFile> manifest) {
    Finder<SearchResult> exports =
        manifest.isEmpty()
            ? null
            : FollowSubpaths.exports(request, manifest.get(), wanted.subpath());
    if (exports != null) return become(exports);
    boolean isEntryPoint = wanted.isMain() && !mayBeFile;
    Url place = isEntryPoint ? home : ModuleRequest.join(home, wanted.subpath());
    Finder<SearchResult> search =
        isEntryPoint ? new LoadEntryPoint(request, home, null) : new LoadPlace(request, place);
    boolean namesPackageItself = manifest.isPresent() && place.asDirectory().equals(home);
    return become(
        namesPackageItself ? ReplacePackage.before(search, request, manifest.get()) : search);
  }
}
