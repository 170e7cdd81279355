package dev.resolvent.jk;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Limits;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.Optional;

/** A path in one node_modules: a file, then its package's {@code module}, then its index. */
final class InstalledPath extends Finder<Url> {
  private final Url path;
  private final Roots roots;

  InstalledPath(Url path, Roots roots) {
    this.path = path;
    this.roots = roots;
  }

  @Override
  protected Move start() {
    return attempt(PathRules.file(path), this::readPackage);
  }

  private Move readPackage() {
    return readManifest(PackageFile.urlIn(path.asDirectory()), this::tryModule, this::passOver);
  }

  private Move passOver(ResolveException malformed) {
    warn(malformed);
    return tryIndex();
  }

  private Move tryModule(Optional<PackageFile> file) {
    if (file.isEmpty()) return tryIndex();
    Manifest manifest = file.get().manifest();
    String module = manifest.string("module");
    if (module != null && !module.isEmpty()) {
      Limits.checkLength(module.length(), "module", file.get().url().toString());
      Finder<Url> target = PathRules.fileOrIndex(roots.join(path.asDirectory(), module));
      return attempt(new NamedRule<>("module", module, target), this::tryIndex);
    }
    if (manifest.string("main") != null) {
      advise(
          () ->
              "The package at "
                  + path.asDirectory()
                  + " has no \"module\", and jk ignores \"main\".");
    }
    return tryIndex();
  }

  private Move tryIndex() {
    return become(PathRules.index(path));
  }
}
