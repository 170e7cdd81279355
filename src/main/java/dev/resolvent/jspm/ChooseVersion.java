package dev.resolvent.jspm;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.machine.ErrorCode.NO_MATCHING_VERSION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.manifest.version.Range;
import dev.resolvent.manifest.version.Version;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a version, and returns the package's directory. An earlier choice comes first, then what
 * the host offers, and then what the registry or the CDN lists.
 */
final class ChooseVersion extends Frame<Url> {
  private final Dependency.Published wanted;
  private final Cdn cdn;
  private final Url declarer;
  private final JspmSettings options;

  ChooseVersion(Dependency.Published wanted, Cdn cdn, Url declarer, JspmSettings options) {
    this.wanted = wanted;
    this.cdn = cdn;
    this.declarer = declarer;
    this.options = options;
  }

  @Override
  protected Move start() {
    return unlessChosen(this::askHost);
  }

  /** Each state starts here, because a concurrent resolution may have chosen meanwhile. */
  private Move unlessChosen(Supplier<Move> otherwise) {
    String chosen = options.pins().get(wanted.name());
    if (chosen == null) chosen = options.choices().get(wanted);
    return chosen == null ? otherwise.get() : finish(cdn.packageUrl(wanted.name(), chosen));
  }

  private Move askHost() {
    // A host's plain list of versions cannot say which one has a tag such as "next".
    boolean isTag =
        !wanted.range().equals(Dependency.LATEST) && Range.parse(wanted.range()) == null;
    if (isTag) return lookUp();
    return askVersions(
        wanted.name(), wanted.range(), offered -> unlessChosen(() -> chooseAmong(offered)));
  }

  private Move chooseAmong(Optional<List<String>> offered) {
    if (offered.isEmpty()) return lookUp();
    return choose(
        best(new Listing(offered.get(), Map.of(), Set.of()).versionsFor(wanted.range())),
        "The host offers no such version.");
  }

  private Move lookUp() {
    Url registry = options.registry();
    List<Url> listings =
        registry != null
            ? List.of(Url.parse(registry + wanted.name().replace("/", "%2f")))
            : cdn.versionUrls(wanted.name(), wanted.range());
    if (!listings.isEmpty()) return fetch(listings, 0, null);
    return choose(
        Range.exactVersion(wanted.range()),
        "The CDN lists no versions; give a registry, or pin one.");
  }

  /** {@code lastAnswered} is the last of the earlier URLs that had a reply. */
  private Move fetch(List<Url> listings, int position, @Nullable Url lastAnswered) {
    if (position == listings.size()) {
      return choose(
          null,
          lastAnswered == null
              ? "There is nothing at " + shown(listings.get(0)) + "."
              : "None is listed at " + shown(lastAnswered) + ".");
    }
    return readText(
        listings.get(position).withLoginHidden(),
        reply -> unlessChosen(() -> chooseListed(listings, position, reply, lastAnswered)));
  }

  private Move chooseListed(
      List<Url> listings, int position, Optional<String> reply, @Nullable Url lastAnswered) {
    if (reply.isEmpty()) return fetch(listings, position + 1, lastAnswered);
    Url url = listings.get(position);
    List<String> listed = versionsIn(reply.get(), url);
    // A registry's reply has already been narrowed to the version that npm would choose.
    String version = options.registry() != null ? first(listed) : best(listed);
    return version == null ? fetch(listings, position + 1, url) : settle(version);
  }

  private List<String> versionsIn(String reply, Url url) {
    try {
      return options.registry() != null
          ? Listing.read(reply).preferredFor(wanted.range())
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
    return url.withLoginHidden().withoutQueryAndFragment().toString();
  }

  private @Nullable String best(List<String> versions) {
    Range range = Range.parse(wanted.range());
    return range != null ? Version.highest(versions, range::admits) : first(versions);
  }

  private static @Nullable String first(List<String> versions) {
    return versions.isEmpty() || !PackageNames.isWord(versions.get(0)) ? null : versions.get(0);
  }

  private Move choose(@Nullable String version, String whyNone) {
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
    return settle(version);
  }

  private Move settle(String version) {
    return finish(
        cdn.packageUrl(wanted.name(), options.choices().settle(wanted, version, declarer)));
  }

  @Override
  protected String rule() {
    return "version " + Text.quoted(wanted.range());
  }
}
