package dev.resolvent.jspm;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.node.packages.Target;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/** Checks that a module exists, follows its redirects or links, and describes it. */
final class CheckModule extends Finder<Resolution> {
  private final Target target;
  private final @Nullable Boundary owner;
  private final ImportRequest asked;
  private final JspmSettings options;

  /** {@code owner} is the package whose configuration led to the target, if one did. */
  CheckModule(Target target, @Nullable Boundary owner, ImportRequest asked, JspmSettings options) {
    this.target = target;
    this.owner = owner;
    this.asked = asked;
    this.options = options;
  }

  @Override
  protected Move start() {
    if (target instanceof Target.Invalid invalid) throw invalid.toException();
    if (target instanceof Target.Existing file)
      return follow(asked.checkReach(asked.parent(), file.url()));
    if (!(target instanceof Target.Location location)) return missed();
    Url url = asked.checkReach(asked.parent(), location.url());
    if (!url.hasRootedPath()) return describe(url);
    return offer(url, location.conditions(), exists -> exists ? follow(url) : missed());
  }

  private Move follow(Url url) {
    return followLinks(url, real -> describe(withSuffixes(url, asked.checkReach(url, real))));
  }

  /** A redirect keeps the fragment alone, as in browsers; a symbolic link keeps the query too. */
  private static Url withSuffixes(Url url, Url real) {
    if (real.equals(url) || real.equals(url.withoutQueryAndFragment())) return url;
    Url kept = real.isFile() && url.query() != null ? real.resolve("?" + url.query()) : real;
    return kept.fragment() == null && url.fragment() != null
        ? kept.resolve("#" + url.fragment())
        : kept;
  }

  /**
   * The format comes from the manifest that is known already, since another would cost a request.
   */
  private Move describe(Url module) {
    if (owner != null && module.isWithin(owner.url())) {
      return found(
          Resolution.of(
              module, Formats.of(FilePaths.extension(module), owner.string("type")), owner.url()));
    }
    JspmSettings.OnCdn onCdn = options.onCdn(module);
    return found(
        Resolution.of(module, Formats.of(module), onCdn == null ? null : onCdn.boundary()));
  }
}
