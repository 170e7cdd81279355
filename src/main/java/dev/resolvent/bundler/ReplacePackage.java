package dev.resolvent.bundler;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NearestManifest;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.subpath.match.Replacement;
import dev.resolvent.url.Url;
import java.util.List;

/**
 * Follows the key "." of a package's {@code aliasFields}. enhanced-resolve meets that key while it
 * tries the package's directory as a file, and then only if no other package.json lies above.
 */
final class ReplacePackage extends Finder<SearchResult> {
  private final Url home;
  private final Finder<SearchResult> replacement;

  private ReplacePackage(Url home, Finder<SearchResult> replacement) {
    this.home = home;
    this.replacement = replacement;
  }

  /** Puts the replacement before {@code search}, if the package has one. */
  static Finder<SearchResult> before(
      Finder<SearchResult> search, ModuleRequest request, PackageFile owner) {
    if (request.isDirectory() || !request.extensions().contains("")) return search;
    Finder<SearchResult> replacement =
        ReplacementRule.inFields(request, owner, field -> Replacement.ofName(field, "."));
    if (replacement == null) return search;
    return FirstOf.searches(List.of(new ReplacePackage(owner.directory(), replacement), search));
  }

  @Override
  protected Move start() {
    Url above = home.parent();
    if (above == null) return become(replacement);
    return callOnce(
        NearestManifest.ANY, above, outer -> outer.isPresent() ? nothing() : become(replacement));
  }
}
