package dev.resolvent.typescript.packages;

import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.typescript.options.PathMap;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.url.Url;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The entry of a manifest's {@code typesVersions} that is meant for one version of the compiler.
 */
public final class TypesVersions {
  private final JsonObject ranges;

  /** The version rarely changes, so only the last choice is kept. */
  private volatile @Nullable Choice last;

  private record Choice(CompilerVersion version, String label, @Nullable JsonObject patterns) {}

  private TypesVersions(JsonObject ranges) {
    this.ranges = ranges;
  }

  /** The entry's patterns, starting from a directory; null if there is no such entry. */
  public static @Nullable PathMap of(
      @Nullable PackageFile owner, Url directory, CompilerVersion version) {
    if (owner == null || !(owner.manifest().get("typesVersions") instanceof JsonObject ranges))
      return null;
    Choice chosen = ranges.view(TypesVersions.class, TypesVersions::new).choiceFor(version);
    return chosen.patterns() == null
        ? null
        : new PathMap(chosen.label(), chosen.patterns(), directory, null);
  }

  private Choice choiceFor(CompilerVersion version) {
    Choice known = last;
    if (known != null && known.version().equals(version)) return known;
    Choice made = choose(version);
    last = made;
    return made;
  }

  private Choice choose(CompilerVersion version) {
    for (int i = 0; i < ranges.size(); i++) {
      String range = ranges.key(i);
      if (range.isEmpty() && version.has(RuleChange.EMPTY_RANGE_MAPS_NOTHING)) break;
      if (version.satisfies(range))
        return new Choice(version, "typesVersions " + Text.quoted(range), patterns(range, version));
    }
    return new Choice(version, "", null);
  }

  private @Nullable JsonObject patterns(String range, CompilerVersion version) {
    JsonObject patterns = ranges.object(range);
    if (patterns == null || !version.has(RuleChange.SUBSTITUTIONS_NEED_LIST)) return patterns;
    // A key without a list gives way to the patterns that match less well.
    Map<String, JsonValue> listed = new LinkedHashMap<>(patterns.toMap());
    listed.values().removeIf(target -> !(target instanceof JsonArray));
    return JsonObject.of(listed);
  }
}
