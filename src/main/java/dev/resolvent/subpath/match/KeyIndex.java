package dev.resolvent.subpath.match;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys of a map that match a request, in time that does not grow with their number.
 *
 * <p>A pattern is a base, a "*" and a trailer. Patterns are filed under their base and then their
 * trailer, so a look-up cuts the request at each length that some base has, and hashes the piece.
 */
public final class KeyIndex {
  private static final Function<JsonObject, KeyIndex> BUILD = KeyIndex::new;

  /** Values under strings, with the lengths that those strings have. */
  private static final class Affixes<V> {
    final Map<String, V> values = new HashMap<>(2);
    int[] lengths = new int[0];

    void put(String affix, V value) {
      values.put(affix, value);
      int found = Arrays.binarySearch(lengths, affix.length());
      if (found >= 0) return;
      lengths = Arrays.copyOf(lengths, lengths.length + 1);
      lengths[lengths.length - 1] = affix.length();
      Arrays.sort(lengths);
    }
  }

  private final JsonObject map;
  private final Affixes<Affixes<String>> keysByBaseAndTrailer = new Affixes<>();
  private final Affixes<String> directoryKeys = new Affixes<>();
  private final int subpathKeys;

  private KeyIndex(JsonObject map) {
    this.map = map;
    int dotted = 0;
    for (int i = 0; i < map.size(); i++) {
      String key = map.key(i);
      if (key.startsWith(".")) dotted++;
      int star = key.indexOf('*');
      if (star >= 0) addPattern(key, star);
      else if (key.endsWith("/")) directoryKeys.put(key, key);
    }
    subpathKeys = dotted;
  }

  private void addPattern(String key, int star) {
    String base = key.substring(0, star);
    Affixes<String> trailers = keysByBaseAndTrailer.values.get(base);
    if (trailers == null) {
      trailers = new Affixes<>();
      keysByBaseAndTrailer.put(base, trailers);
    }
    trailers.put(key.substring(star + 1), key);
  }

  /** The index of a map. It is built once, and lives as long as the map. */
  public static KeyIndex of(JsonObject map) {
    return map.view(KeyIndex.class, BUILD);
  }

  /** Whether some key starts with ".", so that the map lists subpaths rather than conditions. */
  public boolean hasSubpathKeys() {
    return subpathKeys > 0;
  }

  /** Throws if some keys start with "." and others do not, which {@code exports} may not have. */
  public void checkUnmixed(String manifest) {
    if (subpathKeys > 0 && subpathKeys < map.size()) {
      throw new ResolveException(
          INVALID_PACKAGE_CONFIGURATION,
          "The \"exports\" in "
              + manifest
              + " mix subpaths, which start with '.', with conditions");
    }
  }

  /** The key that equals the request. A request with a "*" equals none. */
  public @Nullable KeyMatch exact(String request) {
    JsonValue target = map.get(request);
    return target == null || request.indexOf('*') >= 0 ? null : new KeyMatch(request, target, null);
  }

  /**
   * Every pattern that matches, the longest base first and then the longest trailer. The first "*"
   * of a key is its wildcard, and may capture nothing.
   */
  public List<KeyMatch> patterns(String request) {
    int[] baseLengths = keysByBaseAndTrailer.lengths;
    if (baseLengths.length == 0) return List.of();
    List<KeyMatch> matches = new ArrayList<>(2);
    for (int i = baseLengths.length - 1; i >= 0; i--) {
      int start = baseLengths[i];
      if (start > request.length()) continue;
      Affixes<String> trailers = keysByBaseAndTrailer.values.get(request.substring(0, start));
      if (trailers == null) continue;
      for (int j = trailers.lengths.length - 1; j >= 0; j--) {
        int end = request.length() - trailers.lengths[j];
        String key = end < start ? null : trailers.values.get(request.substring(end));
        if (key != null) matches.add(match(key, request.substring(start, end)));
      }
    }
    return matches;
  }

  /** The best pattern as Node.js has it: one "*", which captures something. */
  public @Nullable KeyMatch bestPattern(String request) {
    for (KeyMatch match : patterns(request)) {
      if (match.hasOneStar() && !"".equals(match.captured())) return match;
    }
    return null;
  }

  /** The longest key that ends in "/" and that the request starts with. */
  public @Nullable KeyMatch longestDirectory(String request) {
    for (int i = directoryKeys.lengths.length - 1; i >= 0; i--) {
      int end = directoryKeys.lengths[i];
      String key =
          end > request.length() ? null : directoryKeys.values.get(request.substring(0, end));
      if (key != null) return match(key, request.substring(end));
    }
    return null;
  }

  private KeyMatch match(String key, String captured) {
    return new KeyMatch(key, requireNonNull(map.get(key)), captured);
  }
}
