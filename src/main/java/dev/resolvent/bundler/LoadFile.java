package dev.resolvent.bundler;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NearestManifest;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.State;
import dev.resolvent.subpath.match.Replacement;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Tries a name with each extension. An alias or a package's {@code aliasFields} may replace each
 * file.
 */
final class LoadFile extends Finder<SearchResult> {

  private final ModuleRequest request;
  private final Url name;
  private final Iterator<String> suffixes;
  private final AliasTable aliases;

  LoadFile(ModuleRequest request, Url name) {
    this(request, name, request.options().alias());
  }

  /** A package that is one file. As in enhanced-resolve, no alias of a path replaces it. */
  static LoadFile asPackage(ModuleRequest request, Url name) {
    return new LoadFile(request.forEntry(false), name, AliasTable.EMPTY);
  }

  private LoadFile(ModuleRequest request, Url name, AliasTable aliases) {
    this.request = request;
    this.name = name;
    this.suffixes = request.extensions().iterator();
    this.aliases = aliases;
  }

  @Override
  protected Move start() {
    if (name.isDirectory()) return nothing();
    if (request.options().aliasFields().isEmpty()) return tryNext(null);
    return callOnce(NearestManifest.ANY, name.directory(), scope -> tryNext(scope.orElse(null)));
  }

  private Move tryNext(@Nullable PackageFile scope) {
    if (!suffixes.hasNext()) return missed();
    String suffix = suffixes.next();
    Url file = suffix.isEmpty() ? name : FilePaths.withSuffix(name, suffix);
    Finder<SearchResult> replaced = replacementFor(file, scope);
    if (replaced != null) return attempt(replaced, () -> tryNext(scope));
    // A driver takes the first candidate that exists. If a restriction may still rule the file
    // out, it is only checked, and not offered as a candidate.
    State<Boolean> answered = exists -> exists ? follow(file, scope) : tryNext(scope);
    return request.context().restrictions().isEmpty()
        ? offer(file, answered)
        : checkFile(file, answered);
  }

  private @Nullable Finder<SearchResult> replacementFor(Url file, @Nullable PackageFile scope) {
    Finder<SearchResult> aliased = null;
    if (aliases.hasAbsoluteKeys()) {
      // With the alias "/a" for "/b", trying "/a/x" has already searched "/b/x" with every
      // extension.
      // So for "/a/x.js", only a key that names this very file can lead anywhere new.
      boolean needsEqualKey = !file.equals(name) && request.options().suffixes().indexOf("") == 0;
      aliased = aliases.searchForFile(request, file, needsEqualKey);
    }
    if (aliased != null || scope == null) return aliased;
    return ReplacementRule.inFields(
        request, scope, field -> Replacement.ofFile(field, scope.directory(), file));
  }

  private Move follow(Url file, @Nullable PackageFile scope) {
    if (!request.options().symlinks()) return accept(file, scope);
    return followLinks(file, real -> accept(FilePaths.canonical(real), scope));
  }

  private Move accept(Url file, @Nullable PackageFile scope) {
    for (Restriction restriction : request.context().restrictions()) {
      if (restriction.allows().test(file)) continue;
      advise(
          () ->
              file + " exists, but the restrictions rule it out: " + restriction.complaint() + ".");
      return tryNext(scope);
    }
    boolean isStillInScope = file.directory().equals(name.directory());
    return found(new SearchResult.Found(file, request.suffix(), isStillInScope ? scope : null));
  }
}
