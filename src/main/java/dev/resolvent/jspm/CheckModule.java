package dev.resolvent.jspm;

import dev.resolvent.machine.RealPathRequest;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/** Checks that a module exists, follows its redirects or links, and describes it. */
final class CheckModule extends Frame<CheckModule.State> {
  enum State {
    START,
    OFFERED,
    EXISTS,
    FOLLOWED
  }

  private final Url url;
  private final @Nullable Boundary owner;
  private final Import asked;
  private final Options options;

  private CheckModule(
      State first, Url url, @Nullable Boundary owner, Import asked, Options options) {
    super(first);
    this.url = asked.checkReach(asked.parent(), url);
    this.owner = owner;
    this.asked = asked;
    this.options = options;
  }

  /** {@code owner} is the package whose configuration led to the URL, if one did. */
  static CheckModule ifItExists(Url url, @Nullable Boundary owner, Import asked, Options options) {
    return new CheckModule(State.START, url, owner, asked, options);
  }

  static CheckModule existing(Url url, @Nullable Boundary owner, Import asked, Options options) {
    return new CheckModule(State.EXISTS, url, owner, asked, options);
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START -> url.hasRootedPath() ? offer(url, State.OFFERED) : describe(url);
      case OFFERED -> exists() ? proceed(State.EXISTS) : finish(Outcome.MISSED);
      case EXISTS -> ask(new RealPathRequest(url), State.FOLLOWED);
      case FOLLOWED -> describe(withSuffixes(asked.checkReach(url, realPath())));
    };
  }

  /** A redirect keeps the fragment alone, as in browsers; a symbolic link keeps the query too. */
  private Url withSuffixes(Url real) {
    if (real.equals(url) || real.equals(url.withoutQueryAndFragment())) return url;
    Url kept = real.isFile() && url.query() != null ? real.resolve("?" + url.query()) : real;
    return kept.fragment() == null && url.fragment() != null
        ? kept.resolve("#" + url.fragment())
        : kept;
  }

  /** Uses what is known already, since a further manifest would cost a request. */
  private Move describe(Url module) {
    if (owner != null && module.isWithin(owner.url())) {
      return finish(
          Resolution.of(
              module, Formats.of(FilePaths.extension(module), owner.string("type")), owner.url()));
    }
    Options.OnCdn onCdn = options.onCdn(module);
    return finish(
        Resolution.of(module, Formats.of(module), onCdn == null ? null : onCdn.boundary()));
  }
}
