package dev.resolvent.bundler;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.node.packages.StringTargets;
import dev.resolvent.node.packages.Target;
import dev.resolvent.node.packages.TargetWalk;
import dev.resolvent.subpath.match.KeyIndex;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.subpath.match.MapErrors;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows a request through a package's {@code exports} or {@code imports}. The walk through the
 * conditions is that of Node.js. Unlike there, a key may end in "/", a target is a path rather than
 * a URL, and it may leave out its extension.
 */
final class PackageMap extends Finder<Ending> {
  private final ModuleRequest request;
  private final PackageFile owner;
  private final String field;
  private final JsonValue map;
  private final String key;
  private final boolean isImports;

  /**
   * enhanced-resolve gives up at a misplaced final slash, even in an array that has more to offer.
   */
  private Target.@Nullable Invalid misplacedSlash;

  private PackageMap(
      ModuleRequest request,
      PackageFile owner,
      String field,
      JsonValue map,
      String key,
      boolean isImports) {
    this.request = request;
    this.owner = owner;
    this.field = field;
    this.map = map;
    this.key = key;
    this.isImports = isImports;
  }

  /** Returns null if the package has none of the {@code exportsFields}. */
  static @Nullable Finder<Ending> exports(
      ModuleRequest request, PackageFile owner, String subpath) {
    return first(request.options().exportsFields(), request, owner, subpath, false);
  }

  /** Returns null if the package has none of the {@code importsFields}. */
  static @Nullable Finder<Ending> imports(ModuleRequest request, PackageFile owner) {
    return first(request.options().importsFields(), request, owner, request.path(), true);
  }

  private static @Nullable Finder<Ending> first(
      List<String> fields,
      ModuleRequest request,
      PackageFile owner,
      String key,
      boolean isImports) {
    for (String field : fields) {
      JsonValue map = owner.manifest().get(field);
      if (map != null && map.isTruthy())
        return new PackageMap(request, owner, field, map, key, isImports);
    }
    return null;
  }

  @Override
  protected Move start() {
    try {
      return follow();
    } catch (ResolveException e) {
      if (e.code() != INVALID_PACKAGE_CONFIGURATION) throw e;
      return found(new Ending.Refused(() -> e));
    }
  }

  private Move follow() {
    if (request.isDirectory()) return refuse(key + "/");
    // webpack matches the query as part of the subpath. The presets, like Vite, put it aside first.
    String suffix = request.options().isLenient() ? "" : request.suffix();
    String asked = suffix.isEmpty() ? key : (key.equals(".") ? "./" : key) + suffix;
    KeyMatch match = match(asked);
    if (match == null) return refuse(asked);
    TargetWalk walk =
        new TargetWalk(
            owner.url(),
            match,
            request.options().conditions(),
            (text, matched) -> judge(text, match));
    Target target = (request.options().isLenient() ? walk : walk.withStrictArrays()).first();
    if (misplacedSlash != null && !request.options().isLenient()) target = misplacedSlash;
    if (target instanceof Target.Invalid invalid)
      return found(new Ending.Refused(invalid::toException));
    if (!(target instanceof Target.Dependency text)) return refuse(asked);
    return load(text.specifier() + (suffix.isEmpty() ? request.suffix() : ""));
  }

  private @Nullable KeyMatch match(String asked) {
    if (!(map instanceof JsonObject object)
        || !(isImports || KeyIndex.of(object).hasSubpathKeys())) {
      return !isImports && asked.equals(".") ? new KeyMatch(".", map, null) : null;
    }
    KeyIndex keys = KeyIndex.of(object);
    if (!isImports) keys.checkUnmixed(owner.url());
    KeyMatch exact = keys.exact(asked);
    return exact != null
        ? exact
        : KeyMatch.longer(keys.bestPattern(asked), keys.longestDirectory(asked));
  }

  /** A valid target stays text, which is returned as a {@link Target.Dependency}. */
  private Target judge(String written, KeyMatch match) {
    if (written.endsWith("/") != match.isDirectoryMapping()) {
      misplacedSlash =
          new Target.Invalid(written, owner.url(), "must end in '/' exactly if its key does");
      return misplacedSlash;
    }
    String target =
        match.isDirectoryMapping()
            ? written + match.captured()
            : KeyMatch.substitute(written, match.captured(), owner.url());
    if (isImports && !target.isEmpty() && !target.startsWith("."))
      return new Target.Dependency(target, false);
    if (!target.startsWith("./"))
      return new Target.Invalid(target, owner.url(), "does not start with './'");
    String path = target.split("[?#]", 2)[0];
    if (StringTargets.hasForbiddenSegment(path, 2))
      return new Target.Invalid(target, owner.url(), StringTargets.FORBIDDEN);
    if (isImports && !request.options().isLenient() && path.contains("//"))
      return new Target.Invalid(target, owner.url(), "has an empty name in its path");
    return new Target.Dependency(target, false);
  }

  private Move load(String target) {
    if (!target.startsWith("./")) {
      return finishWith(
          ResolveRequest.of(request.forEntry(false).mappedTo(target, request.directory())));
    }
    ModuleRequest file = request.mappedTo(target, owner.directory());
    Function<ModuleRequest, Finder<Ending>> search =
        each -> new LoadPlace(each, ModuleRequest.join(each.directory(), each.path()));
    if (isImports) return finishWith(ExtensionAliases.around(file, search));
    // A package that exports a missing file is at fault, and no other is tried in its place.
    // A file that is only ruled out by the restrictions is no such fault.
    int ruledOut = request.context().ruledOut();
    return attempt(
        request.options().isLenient() ? ExtensionAliases.around(file, search) : search.apply(file),
        () -> request.context().ruledOut() > ruledOut ? missed() : blameTarget(target));
  }

  private Move blameTarget(String target) {
    return found(
        new Ending.Refused(
            () ->
                new ResolveException(
                    MODULE_NOT_FOUND,
                    "The \""
                        + field
                        + "\" in "
                        + owner.url()
                        + " map "
                        + Text.quoted(key)
                        + " to "
                        + Text.quoted(target)
                        + ", which names no file.")));
  }

  private Move refuse(String asked) {
    Set<String> active = request.options().conditions();
    return found(
        new Ending.Refused(
            () ->
                isImports
                    ? MapErrors.notDefined(asked, owner, active)
                    : MapErrors.notExported(asked, owner.url(), map, active)));
  }

  @Override
  protected String rule() {
    return Text.printable(field) + " " + Text.quoted(key);
  }
}
