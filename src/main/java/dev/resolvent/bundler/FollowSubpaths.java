package dev.resolvent.bundler;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.Question;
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
import org.jspecify.annotations.Nullable;

/**
 * Follows a request through a package's {@code exports} or {@code imports}. The walk through the
 * conditions is that of Node.js. Unlike there, a key may end in "/", a target is a path rather than
 * a URL, and it may leave out its extension.
 */
final class FollowSubpaths extends Finder<SearchResult> {
  private final ModuleRequest request;
  private final PackageFile owner;
  private final ManifestField field;
  private final JsonValue map;
  private final String key;
  private final boolean isImports;

  private FollowSubpaths(
      ModuleRequest request,
      PackageFile owner,
      ManifestField field,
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
  static @Nullable Finder<SearchResult> exports(
      ModuleRequest request, PackageFile owner, String subpath) {
    return first(request.options().exportsFields(), request, owner, subpath, false);
  }

  /** Returns null if the package has none of the {@code importsFields}. */
  static @Nullable Finder<SearchResult> imports(ModuleRequest request, PackageFile owner) {
    return first(request.options().importsFields(), request, owner, request.path(), true);
  }

  private static @Nullable Finder<SearchResult> first(
      List<ManifestField> fields,
      ModuleRequest request,
      PackageFile owner,
      String key,
      boolean isImports) {
    for (ManifestField field : fields) {
      JsonValue map = field.valueIn(owner.manifest());
      if (map != null && map.isTruthy())
        return new FollowSubpaths(request, owner, field, map, key, isImports);
    }
    return null;
  }

  @Override
  protected Move start() {
    if (request.isDirectory()) return refuse(key + "/");
    if (!isImports && map instanceof JsonObject object && KeyIndex.of(object).isMixed())
      return found(new SearchResult.Refused(() -> KeyIndex.mixedKeys(owner.url().toString())));
    String suffix = request.options().queryIsPartOfSubpath() ? request.suffix() : "";
    String asked = suffix.isEmpty() ? key : (key.equals(".") ? "./" : key) + suffix;
    KeyMatch match = match(asked);
    if (match == null) return refuse(asked);
    TargetWalk walk =
        new TargetWalk(
            owner.url(),
            match,
            request.context().conditions(),
            (text, matched) -> checkTarget(text, match));
    Target target = request.options().targetSyntax().choose(walk);
    if (target instanceof Target.Fault fault) return found(new SearchResult.Refused(fault.error()));
    if (target instanceof Target.Invalid invalid)
      return found(new SearchResult.Refused(invalid::toException));
    if (!(target instanceof Target.Dependency text)) return refuse(asked);
    return load(text.specifier() + (suffix.isEmpty() ? request.suffix() : ""));
  }

  private @Nullable KeyMatch match(String asked) {
    if (!(map instanceof JsonObject object)
        || !(isImports || KeyIndex.of(object).hasSubpathKeys())) {
      return !isImports && asked.equals(".") ? new KeyMatch(".", map, null) : null;
    }
    KeyIndex keys = KeyIndex.of(object);
    KeyMatch exact = keys.exact(asked);
    return exact != null
        ? exact
        : KeyMatch.longer(keys.bestPattern(asked), keys.longestDirectory(asked));
  }

  /**
   * Fills in a target and checks it. A valid one is returned as a {@link Target.Dependency}, even
   * if it is a path, because that is the kind of target which holds plain text.
   */
  private Target checkTarget(String written, KeyMatch match) {
    TargetSyntax syntax = request.options().targetSyntax();
    if (RequestParts.of(written).path().endsWith("/") != match.isDirectoryMapping()) {
      return syntax.ofMisplacedSlash(
          new Target.Invalid(written, owner.url(), "must end in '/' exactly if its key does"));
    }
    String target =
        match.isDirectoryMapping()
            ? written + match.captured()
            : KeyMatch.substitute(written, match.captured(), owner.url());
    if (isImports && !target.isEmpty() && !target.startsWith("."))
      return new Target.Dependency(target, false);
    if (!target.startsWith("./"))
      return new Target.Invalid(target, owner.url(), "does not start with './'");
    String path = RequestParts.of(target).path();
    if (StringTargets.hasForbiddenSegment(path, 2))
      return new Target.Invalid(target, owner.url(), StringTargets.FORBIDDEN);
    if (isImports && !syntax.allowsInImports(path))
      return new Target.Invalid(target, owner.url(), "has an empty name in its path");
    return new Target.Dependency(target, false);
  }

  private Move load(String target) {
    if (!target.startsWith("./")) {
      return finishWith(
          ResolveRequest.of(request.forEntry(false).mappedTo(target, request.directory())));
    }
    ModuleRequest file = request.mappedTo(target, owner.directory());
    if (isImports) return finishWith(ExtensionAliases.around(file, LoadPlace::of));
    return attempt(exported(file), () -> explainMiss(file, target));
  }

  private static Finder<SearchResult> exported(ModuleRequest file) {
    return file.options().extensionAliasForExports()
        ? ExtensionAliases.around(file, LoadPlace::of)
        : LoadPlace.of(file);
  }

  /**
   * If an exported file is missing, the import fails, and no other copy of the package is tried. If
   * the file exists and the restrictions rule it out, the search goes on. A second search without
   * the restrictions tells the two cases apart.
   */
  private Move explainMiss(ModuleRequest file, String target) {
    if (file.context().restrictions().isEmpty()) return refuseMissingTarget(target);
    return callIntercepted(
        exported(file.withoutRestrictions()),
        FollowSubpaths::withoutOffering,
        unrestricted -> unrestricted.isFound() ? missed() : refuseMissingTarget(target));
  }

  /**
   * Turns each candidate of that second search into a plain question, so that no driver takes it
   * for the result.
   */
  private static Move withoutOffering(Question question) {
    return question instanceof Question.YesOrNo asked && asked.step() instanceof Candidate file
        ? asked.aboutFile(file.url())
        : question;
  }

  private Move refuseMissingTarget(String target) {
    return found(
        new SearchResult.Refused(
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
    Set<String> active = request.context().conditions();
    return found(
        new SearchResult.Refused(
            () ->
                isImports
                    ? MapErrors.notDefined(asked, owner, active)
                    : MapErrors.notExported(asked, owner.url(), map, active)));
  }

  @Override
  protected String rule() {
    return field + " " + Text.quoted(key);
  }
}
