package dev.resolvent.jspm;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.packages.Imports;
import dev.resolvent.node.packages.Locator;
import dev.resolvent.node.packages.Target;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import org.jspecify.annotations.Nullable;

/** The whole algorithm: the import map or a URL first, and otherwise a package look-up. */
final class JspmResolve extends Frame<JspmResolve.State> {
  enum State {
    START,
    SCOPED,
    LOCATED
  }

  private final Import asked;
  private final Options options;
  private final FindPackage scope;
  private @Nullable Locator<?> locator;
  private @Nullable PackageResolve lookUp;

  JspmResolve(Import asked, Options options) {
    super(State.START);
    this.asked = asked;
    this.options = options;
    this.scope = FindPackage.around(asked.parent(), options);
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START -> classify(asked.specifier());
      case SCOPED -> {
        locator =
            asked.specifier().startsWith("#")
                ? imports(scope.found())
                : packageNamed(asked.specifier());
        yield call(locator, State.LOCATED);
      }
      case LOCATED -> follow(requireNonNull(locator).target());
    };
  }

  private Move classify(String specifier) {
    options.importMap().warnings().forEach(this::warn);
    Url url = throughImportMap(specifier);
    if (url != null) return become(CheckModule.ifItExists(url, null, asked, options));
    if (PercentEncoding.hasEncodedSeparator(specifier)) {
      throw asked.invalid("has an encoded '/' or '\\'");
    }
    if (specifier.startsWith("#")) Imports.checkName(specifier, asked.parent());
    return call(scope, State.SCOPED);
  }

  /** Null for a bare specifier that has no entry. */
  private @Nullable Url throughImportMap(String specifier) {
    return options.importMap().tryResolve(specifier, asked.parent()).orElse(null);
  }

  private Locator<?> imports(@Nullable Boundary own) {
    Manifest manifest = own == null ? null : own.manifest();
    if (own == null || manifest == null) {
      throw Imports.outsidePackage(asked.specifier(), asked.parent());
    }
    return new Imports(
        asked.specifier(),
        new PackageFile(own.manifestUrl(), manifest),
        options.conditions(),
        (specifier, unused) -> {
          Url mapped = throughImportMap(specifier);
          return mapped != null ? new Mapped(mapped) : packageNamed(specifier);
        });
  }

  private Locator<?> packageNamed(String specifier) {
    lookUp = new PackageResolve(new Import(specifier, asked.parent()), scope.found(), options);
    return lookUp;
  }

  private Move follow(Target target) {
    if (target instanceof Target.Invalid invalid) throw invalid.toException();
    Boundary owner = lookUp == null ? scope.found() : lookUp.entered();
    if (target instanceof Target.Existing file) {
      return become(CheckModule.existing(file.url(), owner, asked, options));
    }
    if (!(target instanceof Target.Location location)) return finish(Outcome.MISSED);
    matchConditions(location.conditions());
    return become(CheckModule.ifItExists(location.url(), owner, asked, options));
  }
}
