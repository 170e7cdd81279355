package dev.resolvent.node.packages;

import static dev.resolvent.machine.ErrorCode.PACKAGE_IMPORT_NOT_DEFINED;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.subpath.match.MapErrors;
import dev.resolvent.url.Url;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** PACKAGE_IMPORTS_RESOLVE, once the importing module's package is known. */
public final class Imports extends Locator<Imports.State> {
  enum State {
    START,
    LOCATED_DEPENDENCY
  }

  /** How the algorithm finds a package that {@code imports} names. */
  public interface Dependencies {
    Locator<?> find(String specifier, Url importingManifest);
  }

  private final String specifier;
  private final PackageFile scope;
  private final Dependencies dependencies;
  private final @Nullable TargetWalk walk;
  private @Nullable Locator<?> dependency;
  private boolean isOpenEnded;

  /** The specifier has passed {@link #checkName}. */
  public Imports(
      String specifier, PackageFile scope, Set<String> conditions, Dependencies dependencies) {
    super(State.START);
    this.specifier = specifier;
    this.scope = scope;
    this.dependencies = dependencies;
    KeyMatch match =
        scope.manifest().get("imports") instanceof JsonObject map
            ? Exports.match(map, specifier)
            : null;
    this.walk = match == null ? null : new TargetWalk(scope.url(), match, true, conditions);
  }

  public static void checkName(String specifier, Url parent) {
    if (specifier.equals("#") || specifier.endsWith("/")) {
      throw MapErrors.invalidImport(specifier, parent);
    }
  }

  /** The error for a "#" specifier in a module that lies in no package. */
  public static ResolveException outsidePackage(String specifier, Url parent) {
    return new ResolveException(
        PACKAGE_IMPORT_NOT_DEFINED,
        "No package.json above " + parent + " defines " + Text.quoted(specifier));
  }

  @Override
  protected Move resume() {
    if (walk == null) return follow(Target.NONE);
    if (state() == State.START) return follow(walk.first());
    Target located = requireNonNull(dependency).target();
    if (located instanceof Target.Invalid invalid) return follow(walk.after(invalid));
    if (located instanceof Target.Location location && location.isOpenEnded() && !isOpenEnded) {
      return locate(new Target.Location(location.url(), location.conditions()));
    }
    return locate(located);
  }

  private Move follow(Target target) {
    if (target instanceof Target.None) throw MapErrors.notDefined(specifier, scope.url());
    if (!(target instanceof Target.Dependency named)) return locate(target);
    isOpenEnded = named.isOpenEnded();
    dependency = dependencies.find(named.specifier(), scope.url());
    return call(dependency, State.LOCATED_DEPENDENCY);
  }

  @Override
  protected String rule() {
    return "imports";
  }
}
