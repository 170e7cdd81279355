package dev.resolvent.bare;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.MapErrors;
import dev.resolvent.url.Url;
import java.util.Optional;

/**
 * The routine {@code packageImports}: the package's {@code imports}, and then those of the options.
 */
final class PackageImportsFrame extends Routine {
  private final String specifier;
  private final Url parent;
  private final Context context;

  PackageImportsFrame(String specifier, Url parent, Context context) {
    this.specifier = specifier;
    this.parent = parent;
    this.context = context;
  }

  @Override
  protected Move start() {
    if (specifier.equals("#") || specifier.startsWith("#/")) {
      throw MapErrors.invalidImport(specifier, parent);
    }
    return call(ScopeFrame.of(parent, context), this::tryPackage);
  }

  private Move tryPackage(Optional<PackageFile> scope) {
    JsonValue imports = scope.isEmpty() ? null : scope.get().manifest().get("imports");
    if (imports == null || !imports.isTruthy()) return tryOption(scope);
    Url manifest = scope.get().url();
    JsonObject map = Context.asMap(imports);
    if (map == null) {
      throw new ResolveException(
          INVALID_PACKAGE_CONFIGURATION, "The \"imports\" in " + manifest + " are not an object");
    }
    return call(
        new PackageImportsExportsFrame(specifier, map, manifest, true, context),
        mapped -> mapped == Status.UNRESOLVED ? tryOption(scope) : finish(mapped));
  }

  private Move tryOption(Optional<PackageFile> scope) {
    // Inside a package, only the package itself defines what starts with "#".
    if (scope.isPresent() && specifier.startsWith("#")) {
      throw MapErrors.notDefined(specifier, scope.get(), context.conditions().get(0));
    }
    JsonObject imports = context.options().imports();
    if (imports == null) return finish(Status.UNRESOLVED);
    return finishWith(new PackageImportsExportsFrame(specifier, imports, parent, true, context));
  }

  @Override
  protected String rule() {
    return "imports";
  }
}
