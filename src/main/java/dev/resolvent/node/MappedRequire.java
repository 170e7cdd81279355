package dev.resolvent.node;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.node.map.PackageMap;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.util.Optional;

/** {@code require(X)} in the package that a package map has given for X. */
final class MappedRequire extends Finder<Url> {
  private final Url home;
  private final String subpath;
  private final NodeSettings options;

  private MappedRequire(Url home, String subpath, NodeSettings options) {
    this.home = home;
    this.subpath = subpath;
    this.options = options;
  }

  static Finder<Url> of(PackageMap map, String specifier, Url directory, NodeSettings options) {
    PackageSpecifier wanted = PackageSpecifier.split(specifier);
    return map.search(
        directory, wanted.name(), home -> new MappedRequire(home, wanted.subpath(), options));
  }

  @Override
  protected Move start() {
    return readManifest(PackageFile.urlIn(home), this::load);
  }

  private Move load(Optional<PackageFile> file) {
    Finder<Url> exported =
        file.isEmpty() ? null : LoadTarget.exportedBy(file.get(), subpath, options);
    return become(exported != null ? exported : LoadPath.of(subpath, home));
  }
}
