package dev.resolvent.typescript.packages;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.KeyMatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Picks the key of {@code exports} or {@code imports} as tsc does. Unlike in Node.js, a key may end
 * in "/", a "*" may capture nothing, and the texts before and after it may overlap in the request.
 */
public final class SubpathKeys {
  private static final Function<JsonObject, SubpathKeys> BUILD = SubpathKeys::new;

  private final JsonObject map;
  private final Map<String, List<String>> patternsByBase = new HashMap<>();

  /** How long keys are up to and with their "*" or final "/", longest first. */
  private final Set<Integer> ranks = new TreeSet<>(Comparator.reverseOrder());

  private final int dottedKeys;

  private SubpathKeys(JsonObject map) {
    this.map = map;
    int dotted = 0;
    for (int i = 0; i < map.size(); i++) {
      String key = map.key(i);
      if (key.startsWith(".")) dotted++;
      int star = key.indexOf('*');
      if (star >= 0 && star == key.lastIndexOf('*')) {
        patternsByBase.computeIfAbsent(key.substring(0, star), base -> new ArrayList<>()).add(key);
        ranks.add(star + 1);
      } else if (key.endsWith("/")) {
        ranks.add(key.length());
      }
    }
    dottedKeys = dotted;
  }

  /** The entry of {@code exports} for a subpath, which is "." or starts with "./". */
  public static @Nullable KeyMatch inExports(JsonValue exports, String subpath) {
    if (exports instanceof JsonObject map) {
      SubpathKeys keys = map.view(SubpathKeys.class, BUILD);
      if (!subpath.equals(".")) return keys.dottedKeys == map.size() ? keys.match(subpath) : null;
      if (keys.dottedKeys > 0) return keys.entry(".", null);
    }
    return subpath.equals(".") ? new KeyMatch(".", exports, null) : null;
  }

  public static @Nullable KeyMatch inImports(@Nullable JsonValue imports, String specifier) {
    return imports instanceof JsonObject map
        ? map.view(SubpathKeys.class, BUILD).match(specifier)
        : null;
  }

  private @Nullable KeyMatch match(String request) {
    KeyMatch exact =
        request.endsWith("/") || request.indexOf('*') >= 0 ? null : entry(request, null);
    if (exact != null) return exact;
    for (int rank : ranks) {
      KeyMatch match = rank > request.length() + 1 ? null : pattern(request, rank - 1);
      if (match == null && request.startsWith("/", rank - 1)) match = directory(request, rank);
      if (match != null) return match;
    }
    return null;
  }

  private @Nullable KeyMatch pattern(String request, int star) {
    String best = "";
    for (String key : patternsByBase.getOrDefault(request.substring(0, star), List.of())) {
      if (key.length() > best.length() && request.endsWith(key.substring(star + 1))) best = key;
    }
    if (best.isEmpty()) return null;
    int end = request.length() - (best.length() - star - 1);
    return entry(best, request.substring(Math.min(star, end), Math.max(star, end)));
  }

  private @Nullable KeyMatch directory(String request, int length) {
    String key = request.substring(0, length);
    return key.indexOf('*') >= 0 ? null : entry(key, request.substring(length));
  }

  private @Nullable KeyMatch entry(String key, @Nullable String captured) {
    JsonValue target = map.get(key);
    return target == null ? null : new KeyMatch(key, target, captured);
  }
}
