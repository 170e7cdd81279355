package dev.resolvent.node.packages;

import static dev.resolvent.machine.ErrorCode.PACKAGE_IMPORT_NOT_DEFINED;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.subpath.match.MapErrors;
import dev.resolvent.url.Url;
import java.util.Set;

/** PACKAGE_IMPORTS_RESOLVE, once the importing module's package is known. */
public final class Imports extends Frame<Target> {
  /** How the algorithm finds a package that {@code imports} names. */
  public interface Dependencies {
    /** The frame returns {@link Target#NONE} if there is no such package. */
    Frame<Target> find(String specifier, Url importingManifest);
  }

  private final String specifier;
  private final PackageFile scope;
  private final Set<String> conditions;
  private final Dependencies dependencies;

  /**
   * The caller must have checked the specifier with {@link #checkName}. The frame never returns a
   * {@link Target.Dependency}.
   */
  public Imports(
      String specifier, PackageFile scope, Set<String> conditions, Dependencies dependencies) {
    this.specifier = specifier;
    this.scope = scope;
    this.conditions = conditions;
    this.dependencies = dependencies;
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
  protected Move start() {
    KeyMatch match =
        scope.manifest().get("imports") instanceof JsonObject map
            ? Exports.match(map, specifier)
            : null;
    if (match == null) throw MapErrors.notDefined(specifier, scope, conditions);
    TargetWalk walk = new TargetWalk(scope.url(), match, true, conditions);
    return follow(walk, walk.first());
  }

  private Move follow(TargetWalk walk, Target target) {
    if (target instanceof Target.Fault fault) throw fault.error().get();
    if (target instanceof Target.None) throw MapErrors.notDefined(specifier, scope, conditions);
    if (!(target instanceof Target.Dependency named)) return finish(target);
    return call(
        dependencies.find(named.specifier(), scope.url()), located -> accept(walk, named, located));
  }

  private Move accept(TargetWalk walk, Target.Dependency named, Target located) {
    if (located instanceof Target.Invalid invalid) return follow(walk, walk.after(invalid));
    if (located instanceof Target.Location location && !named.isOpenEnded()) {
      return finish(new Target.Location(location.url(), location.conditions()));
    }
    return finish(located);
  }

  @Override
  protected String rule() {
    return "imports";
  }
}
