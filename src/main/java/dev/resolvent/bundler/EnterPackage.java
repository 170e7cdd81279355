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

  EnterPackage(ModuleRequest request, Url home, PackageSpecifier wanted) {
    this.request = wanted.isMain() ? request.forEntry(request.isDirectory()) : request;
    this.home = home;
    this.wanted = wanted;
  }

  @Override
  protected Move start() {
    return checkDirectory(
        home,
        true,
        exists ->
            exists ? readManifest(PackageFile.urlIn(home), this::load, this::refuse) : nothing());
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
    Url place = wanted.isMain() ? home : ModuleRequest.join(home, wanted.subpath());
    Finder<Ending> search =
        wanted.isMain() ? new LoadEntryPoint(request, home, null) : new LoadPlace(request, place);
    boolean isWhole = manifest.isPresent() && place.asDirectory().equals(home);
    return become(isWhole ? ReplacePackage.before(search, request, manifest.get()) : search);
  }
}
