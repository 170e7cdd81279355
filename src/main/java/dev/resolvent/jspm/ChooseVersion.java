package dev.resolvent.jspm;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.machine.ErrorCode.NO_MATCHING_VERSION;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.TextRequest;
import dev.resolvent.machine.VersionRequest;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.manifest.version.Range;
import dev.resolvent.manifest.version.Version;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Settles on a version: the earlier choice, the host's offer, or the registry's or CDN's list. */
final class ChooseVersion extends Frame<ChooseVersion.State> {
  enum State {
    START,
    OFFERED,
    LISTED
  }

  private final Dependency.Published wanted;
  private final Cdn cdn;
  private final Url declarer;
  private final Options options;
  private List<Url> listings = List.of();
  private int next;
  private @Nullable String chosen;

  ChooseVersion(Dependency.Published wanted, Cdn cdn, Url declarer, Options options) {
    super(State.START);
    this.wanted = wanted;
    this.cdn = cdn;
    this.declarer = declarer;
    this.options = options;
  }

  /** The package's directory, once the frame has finished. */
  Url packageUrl() {
    return cdn.packageUrl(wanted.name(), requireNonNull(chosen));
  }

  @Override
  protected Move resume() {
    // Checked in each state, since a concurrent resolution may have settled it meanwhile.
    chosen = options.pins().get(wanted.name());
    if (chosen == null) chosen = options.choices().get(wanted);
    if (chosen != null) return finish(Outcome.FOUND);
    return switch (state()) {
      // A host's plain list of versions cannot say which one has a tag such as "next".
      case START ->
          wanted.range().equals(Dependency.LATEST) || Range.parse(wanted.range()) != null
              ? ask(new VersionRequest(wanted.name(), wanted.range()), State.OFFERED)
              : lookUp();
      case OFFERED -> {
        List<String> offered = versions();
        if (offered == null) yield lookUp();
        yield settle(
            best(new Listing(offered, Map.of()).versionsFor(wanted.range())),
            "The host offers no such version.");
      }
      case LISTED -> readListing();
    };
  }

  private Move lookUp() {
    Url registry = options.registry();
    listings =
        registry != null
            ? List.of(Url.parse(registry + wanted.name().replace("/", "%2f")))
            : cdn.versionUrls(wanted.name(), wanted.range());
    if (!listings.isEmpty()) return askForListing();
    return settle(
        Range.exactVersion(wanted.range()),
        "The CDN lists no versions; give a registry, or pin one.");
  }

  private Move askForListing() {
    return ask(new TextRequest(listings.get(next)), State.LISTED);
  }

  private Move readListing() {
    Url url = listings.get(next++);
    String reply = text();
    String version = reply == null ? null : best(versionsIn(reply, url));
    if (version == null && next < listings.size()) return askForListing();
    return settle(
        version,
        reply == null
            ? "There is nothing at " + shown(url) + "."
            : "None is listed at " + shown(url) + ".");
  }

  private List<String> versionsIn(String reply, Url url) {
    try {
      return options.registry() != null
          ? Listing.read(reply).versionsFor(wanted.range())
          : cdn.versions(reply, wanted.range());
    } catch (IllegalArgumentException e) {
      boolean isLimit = e instanceof JsonException json && json.isLimitExceeded();
      throw new ResolveException(
          isLimit ? LIMIT_EXCEEDED : INVALID_PACKAGE_CONFIGURATION,
          "Cannot read the versions at " + shown(url) + ": " + e.getMessage(),
          e);
    }
  }

  /** Without the password that a registry's URL may hold. */
  private static String shown(Url url) {
    return url.scheme() + "://" + url.host() + url.path();
  }

  private @Nullable String best(List<String> versions) {
    Range range = Range.parse(wanted.range());
    if (range != null) return Version.highest(versions, range::admits);
    return versions.isEmpty() || !Names.isWord(versions.get(0)) ? null : versions.get(0);
  }

  private Move settle(@Nullable String version, String whyNone) {
    if (version == null) {
      throw new ResolveException(
          NO_MATCHING_VERSION,
          "No version of "
              + Text.quoted(wanted.name())
              + " matches "
              + Text.quoted(wanted.range())
              + ", which "
              + declarer
              + " asks for. "
              + whyNone);
    }
    chosen = options.choices().settle(wanted, version, declarer);
    return finish(Outcome.FOUND);
  }

  @Override
  protected String rule() {
    return "version " + Text.quoted(wanted.range());
  }
}
