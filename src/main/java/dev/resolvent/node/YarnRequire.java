package dev.resolvent.node;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Installation;
import dev.resolvent.machine.stack.LocatedPackage;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.Offer;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.node.packages.Exports;
import dev.resolvent.node.packages.Imports;
import dev.resolvent.node.packages.Manifests;
import dev.resolvent.node.packages.PackageScope;
import dev.resolvent.node.packages.Target;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * {@code require(X)} in a Plug'n'Play project, where Yarn's loader takes the place of Node.js's. It
 * has no step for a package's own name, since Yarn lists each package among its own dependencies.
 */
final class YarnRequire extends Finder<Url> implements Imports.Dependencies {
  private final String specifier;
  private final Url parent;
  private final Installation.Reach reach;
  private final NodeSettings options;

  YarnRequire(String specifier, Url parent, Installation.Reach reach, NodeSettings options) {
    this.specifier = specifier;
    this.parent = parent;
    this.reach = reach;
    this.options = options;
  }

  @Override
  protected Move start() {
    Url directory = FilePaths.canonical(parent.directory());
    if (specifier.startsWith("#")) {
      Imports.checkName(specifier, parent);
      return callOnce(PackageScope.FOR_IMPORT, directory, this::mapImport);
    }
    if (isPath(directory)) return become(YarnPath.of(specifier, directory));
    PackageSpecifier wanted = PackageSpecifier.split(specifier);
    return finishWith(
        new NamedRule<>(
            "Plug'n'Play",
            new LocatedPackage<>(reach, wanted.name(), true, home -> enter(home, wanted))));
  }

  private boolean isPath(Url directory) {
    return PackageSpecifier.isPath(specifier)
        || FilePaths.isAbsolute(directory, specifier)
        || (FilePaths.isOnWindows(directory)
            && PackageSpecifier.isPath(specifier.replace('\\', '/')));
  }

  private Move mapImport(Optional<PackageFile> scope) {
    if (scope.isEmpty()) throw Imports.outsidePackage(specifier, parent);
    return call(
        new Imports(specifier, scope.get(), options.yarnConditions(), this),
        target -> finishWith(load(target)));
  }

  /** A package that {@code imports} names is required like any other. */
  @Override
  public Frame<Target> find(String named, Url importingManifest) {
    return new Frame<>() {
      @Override
      protected Move start() {
        return call(
            new YarnRequire(named, parent, reach, options), file -> finish(Target.of(file)));
      }
    };
  }

  private @Nullable Finder<Url> enter(Url home, PackageSpecifier wanted) {
    if (home.isDirectory()) return new InPackage(home, wanted);
    return wanted.isMain() ? new Offer(home) : null;
  }

  /** Unlike Node.js, Yarn completes a target as it does any path. */
  private Finder<Url> load(Target target) {
    if (!(target instanceof Target.Location location)) return new LoadTarget(target, parent);
    return new YarnPath(FileUrls.checked(location.url(), parent), location.conditions());
  }

  private final class InPackage extends Finder<Url> {
    private final Url home;
    private final String subpath;

    InPackage(Url home, PackageSpecifier wanted) {
      this.home = home;
      // Yarn joins the subpath to the package's location before it reads the exports.
      Url path = YarnPath.join(home, wanted.isMain() ? "./" : wanted.subpath());
      String inside = PercentEncoding.decode(FilePaths.relative(home, path));
      this.subpath = inside.isEmpty() ? "." : "./" + inside;
    }

    @Override
    protected Move start() {
      return readManifest(PackageFile.urlIn(home), this::loadExports);
    }

    private Move loadExports(Optional<PackageFile> file) {
      JsonValue exports =
          file.isEmpty() ? null : Exports.field(Manifests.checked(file.get()), "exports");
      if (exports == null) return become(YarnPath.of(subpath.equals(".") ? "./" : subpath, home));
      Target target = Exports.resolve(file.get().url(), exports, subpath, options.yarnConditions());
      return become(new NamedRule<>("exports", load(target)));
    }
  }
}
