package dev.resolvent.bare;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.stack.Because;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NearestManifest;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** The routine {@code package}: a built-in, the parent's own package, or one in node_modules. */
final class PackageFrame extends Frame<PackageFrame.State> {
  enum State {
    BUILTIN,
    DEFERRED,
    SELF,
    SEARCH,
    SEARCHED,
    ENTERED
  }

  private final String specifier;
  private final Url parent;
  private final Context context;
  private @Nullable PackageSpecifier wanted;
  private @Nullable NearestManifest search;

  PackageFrame(String specifier, Url parent, Context context) {
    super(State.BUILTIN);
    this.specifier = specifier;
    this.parent = parent;
    this.context = context;
  }

  @Override
  protected Move resume() {
    if (wanted == null) {
      if (specifier.isEmpty()) throw PackageSpecifier.invalid(specifier, parent);
      wanted = PackageSpecifier.parse(specifier, parent);
    } else if (state() != State.SEARCHED && outcome() != Outcome.NOTHING) {
      // The first rule that yields anything decides.
      return finish(outcome());
    }
    return switch (state()) {
      case BUILTIN ->
          call(
              new BuiltinTargetFrame(specifier, null, context.options().builtins(), context),
              State.DEFERRED);
      case DEFERRED -> call(new DeferredFrame(specifier, context), State.SELF);
      case SELF -> call(new PackageSelfFrame(wanted, parent, context), State.SEARCH);
      case SEARCH -> {
        search = Lookup.installedPackage(wanted.name(), parent);
        yield call(search, State.SEARCHED);
      }
      case SEARCHED -> enter(requireNonNull(search).found(), wanted);
      case ENTERED -> finish(Outcome.NOTHING);
    };
  }

  private Move enter(@Nullable PackageFile installed, PackageSpecifier wanted) {
    if (installed == null) return finish(Outcome.NOTHING);
    Engines.check(installed, context.options().engines());
    return call(entry(installed, wanted, context), State.ENTERED);
  }

  /** The routine that leads into a package once its manifest is known. */
  static Frame<?> entry(PackageFile found, PackageSpecifier wanted, Context context) {
    JsonValue exports = found.manifest().get("exports");
    if (exports != null && exports.isTruthy()) {
      return new PackageExportsFrame(found.url(), wanted.subpath(), exports, context);
    }
    if (!wanted.isMain()) return new FileOrDirectory(wanted.subpath(), found.url(), context);
    String main = found.manifest().string("main");
    if (main == null || main.isEmpty()) return new FileFrame("index", found.url(), true, context);
    return new Because("main", main, new FileOrDirectory(main, found.url(), context));
  }

  @Override
  protected String rule() {
    return "package";
  }
}
