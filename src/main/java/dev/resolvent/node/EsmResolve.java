package dev.resolvent.node;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.node.packages.Imports;
import dev.resolvent.node.packages.PackageScope;
import dev.resolvent.node.packages.Target;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;

/** ESM_RESOLVE: finds the one URL that an {@code import} can mean, and then checks it. */
final class EsmResolve extends Finder<Resolution> {
  private final String specifier;
  private final Url parent;
  private final NodeSettings options;

  EsmResolve(String specifier, Url parent, NodeSettings options) {
    this.specifier = specifier;
    this.parent = parent;
    this.options = options;
  }

  @Override
  protected Move start() {
    if (PackageSpecifier.isPath(specifier)) return checkAsWritten(parent.resolve(specifier));
    Url url = Url.tryParse(specifier);
    if (url == null) url = options.builtins().find(specifier);
    if (url != null) return checkAsWritten(url);
    if (!specifier.startsWith("#"))
      return call(new PackageResolve(specifier, parent, options), this::follow);

    Imports.checkName(specifier, parent);
    return callOnce(PackageScope.FOR_IMPORT, FileUrls.importer(specifier, parent), this::mapImport);
  }

  private Move mapImport(Optional<PackageFile> scope) {
    if (scope.isEmpty()) throw Imports.outsidePackage(specifier, parent);
    return call(new Imports(specifier, scope.get(), options.conditions(), options), this::follow);
  }

  private Move follow(Target target) {
    if (target instanceof Target.Invalid invalid) throw invalid.toException();
    if (target instanceof Target.Existing file) {
      return become(Describe.imported(file.url(), file.url(), options));
    }
    return target instanceof Target.Location location ? check(location) : missed();
  }

  private Move checkAsWritten(Url url) {
    return check(new Target.Location(url, List.of(), true));
  }

  private Move check(Target.Location location) {
    // Node.js leaves it to the loader to find out whether any other kind of URL exists.
    if (!location.url().isFile()) return found(Formats.describe(location.url()));
    return become(new ImportedFile(specifier, parent, location, options));
  }
}
