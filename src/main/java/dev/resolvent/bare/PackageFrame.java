package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The routine {@code package}: a built-in, the parent's own package, or one in node_modules. */
final class PackageFrame extends InTurn<PackageFrame.Rule> {
  enum Rule {
    BUILTIN,
    DEFERRED,
    SELF,
    INSTALLED
  }

  private static final List<Rule> RULES = List.of(Rule.values());

  private final String specifier;
  private final PackageSpecifier wanted;
  private final Url parent;
  private final Context context;

  PackageFrame(String specifier, Url parent, Context context) {
    super(RULES, Stop.ONCE_YIELDED);
    this.specifier = specifier;
    this.wanted = PackageSpecifier.split(specifier);
    this.parent = parent;
    this.context = context;
  }

  @Override
  protected Move start() {
    if (specifier.isEmpty() || !wanted.isValid()) throw PackageSpecifier.invalid(specifier, parent);
    return super.start();
  }

  @Override
  @Nullable Routine routineFor(Rule rule) {
    JsonValue builtins = context.options().builtins();
    return switch (rule) {
      case BUILTIN ->
          builtins.isTruthy() ? new BuiltinTargetFrame(specifier, null, builtins, context) : null;
      case DEFERRED -> DeferredFrame.ifListed(specifier, context);
      case SELF -> new PackageSelfFrame(wanted, parent, context);
      case INSTALLED -> new Installed();
    };
  }

  /** Enters the nearest package of the wanted name in node_modules. */
  private final class Installed extends Routine {
    @Override
    protected Move start() {
      return call(ManifestWalk.installedPackage(wanted.name(), parent), this::enter);
    }

    private Move enter(Optional<PackageFile> installed) {
      if (installed.isEmpty()) return finish(Status.UNRESOLVED);
      Engines.check(installed.get(), context.options().engines());
      return become(entry(installed.get(), wanted, context));
    }
  }

  /** The routine that leads into a package once its manifest is known. */
  static Routine entry(PackageFile found, PackageSpecifier wanted, Context context) {
    JsonValue exports = found.manifest().get("exports");
    if (exports != null && exports.isTruthy()) {
      return new PackageExportsFrame(found.url(), wanted.subpath(), exports, context);
    }
    if (!wanted.isMain()) return new FileOrDirectory(wanted.subpath(), found.url(), context);
    String main = found.manifest().string("main");
    if (main == null || main.isEmpty()) return new FileFrame("index", found.url(), true, context);
    return named("main", main, new FileOrDirectory(main, found.url(), context));
  }

  @Override
  protected String rule() {
    return "package";
  }
}
