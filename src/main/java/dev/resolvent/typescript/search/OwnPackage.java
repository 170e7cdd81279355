package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.typescript.packages.NearestPackage;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/** Resolves a specifier that starts with the name of the importing file's own package. */
final class OwnPackage extends Finder<FoundFile> {

  private final Lookup lookup;
  private final String specifier;
  private final Url directory;

  OwnPackage(Lookup lookup, String specifier, Url directory) {
    this.lookup = lookup;
    this.specifier = specifier;
    this.directory = directory;
  }

  @Override
  protected Move start() {
    return call(
        new NearestPackage(directory, lookup.version()),
        scope -> scope.isEmpty() ? nothing() : search(scope.get()));
  }

  private Move search(PackageFile owner) {
    JsonValue exports = owner.manifest().get("exports");
    if (exports == null || !exports.isTruthy()) return nothing();
    String subpath = subpathAfter(owner.manifest().string("name"));
    if (subpath == null) return nothing();

    // JavaScript that the project compiles is as good as its TypeScript.
    boolean inOnePass =
        lookup.settings().allowsJs() && !Paths.isInNodeModules(FilePaths.asFile(directory));
    Finder<FoundFile> search =
        inOnePass
            ? new PackageExports(lookup, owner, exports, subpath)
            : new TypesFirst(lookup, pass -> new PackageExports(pass, owner, exports, subpath));
    return find(new NamedRule<>("own package", search), file -> found(file.asOwn()));
  }

  private @Nullable String subpathAfter(@Nullable String packageName) {
    if (packageName == null) return null;
    String name = Paths.withoutFinalSlash(packageName);
    String request = Paths.withSlashes(specifier);
    if (request.contains("//") && lookup.has(RuleChange.OWN_SUBPATH_LOSES_EMPTY_NAMES))
      request = request.replaceAll("/+", "/");
    request = Paths.withoutFinalSlash(request);
    if (request.equals(name)) return ".";
    if (name.isEmpty()) return "./" + request;
    return request.startsWith(name) && request.startsWith("/", name.length())
        ? "." + request.substring(name.length())
        : null;
  }
}
