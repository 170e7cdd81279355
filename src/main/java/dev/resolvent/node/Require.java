package dev.resolvent.node;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Because;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.node.packages.Exports;
import dev.resolvent.node.packages.Imports;
import dev.resolvent.node.packages.Target;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/** The steps of {@code require(X)}, in the order that Node.js takes them. */
final class Require extends Frame<Require.State> {
  enum State {
    START,
    SCOPED,
    LOCATED_IMPORT,
    LOADED
  }

  private final String specifier;
  private final Url parent;
  private final Options options;
  private @Nullable PackageScope scope;
  private @Nullable Imports imports;

  Require(String specifier, Url parent, Options options) {
    super(State.START);
    this.specifier = specifier;
    this.parent = parent;
    this.options = options;
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START -> {
        Url builtin = options.builtins().find(specifier);
        if (builtin != null) yield finish(Resolution.of(builtin, Format.BUILTIN, null));
        // Node.js reads the parent's package even for a relative path, and fails if it is broken.
        scope = PackageScope.forRequire(FileUrls.importer(specifier, parent));
        yield call(scope, State.SCOPED);
      }
      case SCOPED -> tryOwnPackage(requireNonNull(scope).found());
      case LOCATED_IMPORT ->
          call(new LoadTarget(requireNonNull(imports).target(), parent), State.LOADED);
      case LOADED ->
          outcome() == Outcome.FOUND
              ? become(Describe.required(candidate(), options))
              : finish(outcome());
    };
  }

  /** LOAD_PACKAGE_IMPORTS and LOAD_PACKAGE_SELF. */
  private Move tryOwnPackage(@Nullable PackageFile own) {
    if (own == null) return search();
    if (specifier.startsWith("#") && Exports.field(own.manifest(), "imports") != null) {
      Imports.checkName(specifier, parent);
      imports = new Imports(specifier, own, options.conditions(), options);
      return call(imports, State.LOCATED_IMPORT);
    }
    String name = own.manifest().string("name");
    JsonValue exports = Exports.field(own.manifest(), "exports");
    if (name == null || exports == null || !specifier.startsWith(name)) return search();
    String rest = specifier.substring(name.length());
    if (!rest.isEmpty() && !rest.startsWith("/")) return search();
    Target target = Exports.resolve(own.url(), exports, "." + rest, options.conditions());
    return call(new Because("own exports", new LoadTarget(target, parent)), State.LOADED);
  }

  private Move search() {
    Url directory = FilePaths.canonical(parent.directory());
    // Node.js takes even "..x" for a relative path.
    boolean isPath =
        PackageSpecifier.isPath(specifier)
            || specifier.startsWith("..")
            || FilePaths.isAbsolute(directory, specifier)
            || (specifier.startsWith(".\\") && FilePaths.isOnWindows(directory));
    return call(
        isPath
            ? LoadPath.of(specifier, directory)
            : LoadNodeModules.of(specifier, directory, options),
        State.LOADED);
  }
}
