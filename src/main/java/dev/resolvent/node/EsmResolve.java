package dev.resolvent.node;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.node.packages.Imports;
import dev.resolvent.node.packages.Locator;
import dev.resolvent.node.packages.Target;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** ESM_RESOLVE: finds the one URL that an {@code import} can mean, and then checks it. */
final class EsmResolve extends Frame<EsmResolve.State> {
  enum State {
    START,
    SCOPED,
    LOCATED
  }

  private final String specifier;
  private final Url parent;
  private final Options options;
  private @Nullable PackageScope scope;
  private @Nullable Locator<?> locator;

  EsmResolve(String specifier, Url parent, Options options) {
    super(State.START);
    this.specifier = specifier;
    this.parent = parent;
    this.options = options;
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START -> classify();
      case SCOPED -> {
        PackageFile own = requireNonNull(scope).found();
        if (own == null) throw Imports.outsidePackage(specifier, parent);
        yield locateWith(new Imports(specifier, own, options.conditions(), options));
      }
      case LOCATED -> follow(requireNonNull(locator).target());
    };
  }

  private Move classify() {
    if (PackageSpecifier.isPath(specifier)) return check(parent.resolve(specifier), true);
    Url url = Url.tryParse(specifier);
    if (url == null) url = options.builtins().find(specifier);
    if (url != null) return check(url, true);

    if (!specifier.startsWith("#")) {
      return locateWith(new PackageResolve(specifier, parent, options));
    }
    Imports.checkName(specifier, parent);
    scope = PackageScope.forImport(FileUrls.importer(specifier, parent));
    return call(scope, State.SCOPED);
  }

  private Move locateWith(Locator<?> frame) {
    locator = frame;
    return call(frame, State.LOCATED);
  }

  private Move follow(Target target) {
    if (target instanceof Target.Invalid invalid) throw invalid.toException();
    if (target instanceof Target.Existing file) {
      return become(Describe.imported(file.url(), file.url(), options));
    }
    if (!(target instanceof Target.Location location)) return finish(Outcome.MISSED);
    matchConditions(location.conditions());
    return check(location.url(), location.isOpenEnded());
  }

  private Move check(Url url, boolean isOpenEnded) {
    // Node.js leaves it to the loader whether any other kind of URL exists.
    if (!url.isFile()) return finish(Resolution.of(url, Formats.of(url), null));
    return become(new ImportedFile(specifier, parent, url, isOpenEnded, options));
  }
}
