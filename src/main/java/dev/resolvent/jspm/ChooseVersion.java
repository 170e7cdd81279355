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
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        best(new Listing(offered.get(), Map.of()).versionsFor(wanted.range())),
        "The host offers no such version.");
  }

  private Move lookUp() {
    Url registry = options.registry();
    List<Url> listings =
        registry != null
            ? List.of(Url.parse(registry + wanted.name().replace("/", "%2f")))
            : cdn.versionUrls(wanted.name(), wanted.range());
    if (!listings.isEmpty()) return fetchNext(listings.iterator());
    return choose(
        Range.exactVersion(wanted.range()),
        "The CDN lists no versions; give a registry, or pin one.");
  }

  private Move fetchNext(Iterator<Url> listings) {
    Url url = listings.next();
    return readText(url, reply -> unlessChosen(() -> chooseListed(url, reply, listings)));
  }

  private Move chooseListed(Url url, Optional<String> reply, Iterator<Url> others) {
    String version = reply.isEmpty() ? null : best(versionsIn(reply.get(), url));
    if (version == null && others.hasNext()) return fetchNext(others);
    return choose(
        version,
        (reply.isEmpty() ? "There is nothing at " : "None is listed at ") + shown(url) + ".");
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
    return finish(
        cdn.packageUrl(wanted.name(), options.choices().settle(wanted, version, declarer)));
  }

  @Override
  protected String rule() {
    return "version " + Text.quoted(wanted.range());
  }
}
