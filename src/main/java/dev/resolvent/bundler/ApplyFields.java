package dev.resolvent.bundler;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NearestManifest;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.subpath.match.Replacement;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/**
 * Applies the importing package's {@code aliasFields} to a request, and then {@code
 * extensionAlias}.
 */
final class ApplyFields extends Finder<SearchResult> {
  private final ModuleRequest request;

  ApplyFields(ModuleRequest request) {
    this.request = request;
  }

  @Override
  protected Move start() {
    if (request.isPath() && request.options().aliasFields().isEmpty())
      return applyExtensionAlias(null);
    return callOnce(NearestManifest.ANY, request.directory(), scope -> replace(scope.orElse(null)));
  }

  private Move replace(@Nullable PackageFile scope) {
    Finder<SearchResult> replaced =
        scope == null
            ? null
            : ReplacementRule.inFields(request, scope, field -> replacementIn(field, scope));
    return replaced != null ? become(replaced) : applyExtensionAlias(scope);
  }

  private @Nullable Replacement replacementIn(JsonObject field, PackageFile scope) {
    if (!Paths.isRelative(request.path())) return Replacement.ofName(field, request.path());
    // A key that starts with "./" applies later, to each file that is tried.
    Url place = ModuleRequest.join(request.directory(), request.path());
    if (request.path().endsWith(".") && place.asDirectory().equals(scope.directory()))
      return Replacement.ofName(field, ".");
    return Replacement.ofName(
        field, PercentEncoding.decode(FilePaths.relative(scope.directory(), place)));
  }

  private Move applyExtensionAlias(@Nullable PackageFile scope) {
    return become(ExtensionAliases.around(request, each -> new LoadRequest(each, scope)));
  }
}
