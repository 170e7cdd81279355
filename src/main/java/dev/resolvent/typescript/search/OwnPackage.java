package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Because;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.typescript.packages.PackageScope;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/** Resolves a specifier that starts with the name of the importing file's own package. */
final class OwnPackage extends Frame<OwnPackage.State> {
  enum State {
    START,
    SCOPED,
    SEARCHED
  }

  private final Lookup lookup;
  private final String specifier;
  private final Url directory;
  private final PackageScope scope;

  OwnPackage(Lookup lookup, String specifier, Url directory) {
    super(State.START);
    this.lookup = lookup;
    this.specifier = specifier;
    this.directory = directory;
    this.scope = new PackageScope(directory);
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START -> call(scope, State.SCOPED);
      case SCOPED -> search(scope.found());
      case SEARCHED -> {
        lookup.search().isOwn = outcome() == Outcome.FOUND;
        yield finish(outcome());
      }
    };
  }

  private Move search(@Nullable PackageFile owner) {
    if (owner == null) return finish(Outcome.NOTHING);
    JsonValue exports = owner.manifest().get("exports");
    String subpath =
        exports == null || !exports.isTruthy()
            ? null
            : subpathAfter(owner.manifest().string("name"));
    if (subpath == null) return finish(Outcome.NOTHING);
    // JavaScript that the project compiles is as good as its TypeScript.
    boolean inOnePass =
        lookup.settings().allowsJs() && !Paths.isInNodeModules(FilePaths.asFile(directory));
    Frame<?> search =
        inOnePass
            ? new PackageExports(lookup, owner, subpath)
            : new TypesFirst(lookup, pass -> new PackageExports(pass, owner, subpath));
    return call(new Because("own package", search), State.SEARCHED);
  }

  private @Nullable String subpathAfter(@Nullable String packageName) {
    if (packageName == null) return null;
    String name = Paths.withoutFinalSlash(packageName);
    String request = Paths.withoutFinalSlash(Paths.withSlashes(specifier));
    if (request.equals(name)) return ".";
    if (name.isEmpty()) return "./" + request;
    return request.startsWith(name) && request.startsWith("/", name.length())
        ? "." + request.substring(name.length())
        : null;
  }
}
