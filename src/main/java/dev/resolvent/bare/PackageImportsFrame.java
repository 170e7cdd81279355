package dev.resolvent.bare;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.MapErrors;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** The routine {@code packageImports}: the package's {@code imports}, and then the option's. */
final class PackageImportsFrame extends Frame<PackageImportsFrame.State> {
  enum State {
    START,
    SCOPED,
    MAPPED_BY_PACKAGE,
    MAPPED_BY_OPTION
  }

  private final String specifier;
  private final Url parent;
  private final Context context;
  private final ScopeFrame scope;

  PackageImportsFrame(String specifier, Url parent, Context context) {
    super(State.START);
    this.specifier = specifier;
    this.parent = parent;
    this.context = context;
    this.scope = new ScopeFrame(parent, context);
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START -> {
        if (specifier.equals("#") || specifier.startsWith("#/")) {
          throw MapErrors.invalidImport(specifier, parent);
        }
        yield call(scope, State.SCOPED);
      }
      case SCOPED -> tryPackage(scope.found());
      case MAPPED_BY_PACKAGE -> outcome() == Outcome.NOTHING ? tryOption() : finish(outcome());
      case MAPPED_BY_OPTION -> finish(outcome());
    };
  }

  private Move tryPackage(@Nullable PackageFile own) {
    JsonValue imports = own == null ? null : own.manifest().get("imports");
    if (own == null || imports == null || !imports.isTruthy()) return tryOption();
    JsonObject map = Context.asMap(imports);
    if (map == null) {
      throw new ResolveException(
          INVALID_PACKAGE_CONFIGURATION, "The \"imports\" in " + own.url() + " are not an object");
    }
    return call(
        new PackageImportsExportsFrame(specifier, map, own.url(), true, context),
        State.MAPPED_BY_PACKAGE);
  }

  private Move tryOption() {
    // Inside a package, only the package defines what starts with "#".
    PackageFile own = scope.found();
    if (own != null && specifier.startsWith("#")) throw MapErrors.notDefined(specifier, own.url());
    JsonObject imports = context.options().imports();
    if (imports == null) return finish(Outcome.NOTHING);
    return call(
        new PackageImportsExportsFrame(specifier, imports, parent, true, context),
        State.MAPPED_BY_OPTION);
  }

  @Override
  protected String rule() {
    return "imports";
  }
}
