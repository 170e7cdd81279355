package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.options.PathMap;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tries each path that {@code paths} or {@code typesVersions} lists for a pattern. */
final class Substitutions extends FirstOf<JsonValue, FoundFile> {
  private final Lookup lookup;
  private final PathMap map;
  private final KeyMatch match;
  private final Function<Url, Finder<FoundFile>> loader;

  Substitutions(
      Lookup lookup, PathMap map, KeyMatch match, Function<Url, Finder<FoundFile>> loader) {
    super(listed(match.target(), lookup));
    this.lookup = lookup;
    this.map = map;
    this.match = match;
    this.loader = loader;
  }

  private static List<JsonValue> listed(JsonValue target, Lookup lookup) {
    if (target instanceof JsonArray array) return array.items();
    if (!(target instanceof JsonString string) || lookup.has(RuleChange.SUBSTITUTIONS_NEED_LIST))
      return List.of();
    // Where the brackets were forgotten, tsc takes each character for a path, and "*" often works.
    return string
        .value()
        .chars()
        .distinct()
        .<JsonValue>mapToObj(c -> new JsonString(Character.toString(c)))
        .toList();
  }

  @Override
  protected @Nullable Finder<FoundFile> searchFor(JsonValue option) {
    if (!(option instanceof JsonString string)) return null;
    String substitution = string.value();
    Url path =
        map.locate(
            dropsStar() ? substitution.replaceFirst("\\*", "") : substitution, match.captured());
    Finder<FoundFile> load = loader.apply(path);
    // An extension in the substitution itself names the very file, whatever its kind.
    if (!Extensions.of(substitution).isEmpty()) {
      load = FirstOf.searches(List.of(TryExtensions.exactly(lookup, path), load));
    }
    return new NamedRule<>("substitution", substitution, load);
  }

  private boolean dropsStar() {
    return (match.captured() == null || match.captured().isEmpty())
        && lookup.has(RuleChange.EMPTY_CAPTURE_REPLACES_STAR);
  }

  @Override
  protected String rule() {
    return map.field() + " pattern " + Text.quoted(match.key());
  }
}
