package dev.resolvent.subpath.match;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys of a map that match a request, without testing every key.
 *
 * <p>A pattern key consists of a base, a "*" and a trailer. Its shape is the length of the base
 * together with the length of the trailer, and even a huge map has few different shapes. Only one
 * key of each shape can match a request, so a look-up builds that key and asks the map for it.
 */
public final class KeyIndex {
  @SuppressWarnings("UnnecessaryAnonymousClass") // A first lambda slows the CLI's start-up.
  private static final Function<JsonObject, KeyIndex> BUILD =
      new Function<>() {
        @Override
        public KeyIndex apply(JsonObject map) {
          return new KeyIndex(map);
        }
      };

  private final JsonObject map;

  /**
   * Each shape has the base's length in its upper 32 bits and the trailer's in its lower 32. The
   * shapes are in descending order, so the best match comes first.
   */
  private final long[] shapes;

  /** The lengths of the keys that end in "/", the longest first. */
  private final long[] directoryLengths;

  private final int subpathKeys;

  private KeyIndex(JsonObject map) {
    Set<Long> patterns = new TreeSet<>();
    Set<Long> directories = new TreeSet<>();
    int dotted = 0;
    for (int i = 0; i < map.size(); i++) {
      String key = map.key(i);
      if (key.startsWith(".")) dotted++;
      int star = key.indexOf('*');
      if (star >= 0) patterns.add(((long) star << 32) | (key.length() - star - 1));
      else if (key.endsWith("/")) directories.add((long) key.length());
    }
    this.map = map;
    this.shapes = descending(patterns);
    this.directoryLengths = descending(directories);
    this.subpathKeys = dotted;
  }

  private static long[] descending(Set<Long> ascending) {
    long[] array = new long[ascending.size()];
    int position = array.length;
    for (long number : ascending) array[--position] = number;
    return array;
  }

  /** The index of a map. It is built once, and lives as long as the map. */
  public static KeyIndex of(JsonObject map) {
    return map.view(KeyIndex.class, BUILD);
  }

  /** Whether some key starts with ".", so that the map lists subpaths rather than conditions. */
  public boolean hasSubpathKeys() {
    return subpathKeys > 0;
  }

  /** Whether some keys start with "." and others do not, which {@code exports} may not have. */
  public boolean isMixed() {
    return subpathKeys > 0 && subpathKeys < map.size();
  }

  public void checkUnmixed(Url manifest) {
    if (isMixed()) checkUnmixed(manifest.toString());
  }

  /** For a manifest that has a name but no URL. */
  public void checkUnmixed(String manifest) {
    if (isMixed()) throw mixedKeys(manifest);
  }

  /** The error for {@code exports} that are {@link #isMixed}. */
  public static ResolveException mixedKeys(String manifest) {
    return new ResolveException(
        INVALID_PACKAGE_CONFIGURATION,
        "The \"exports\" in " + manifest + " mix subpaths, which start with '.', with conditions");
  }

  /**
   * Returns the key that equals the request, or null. A request that contains "*" never matches
   * exactly.
   */
  public @Nullable KeyMatch exact(String request) {
    JsonValue target = map.get(request);
    return target == null || request.indexOf('*') >= 0 ? null : new KeyMatch(request, target, null);
  }

  /**
   * Every pattern that matches, the longest base first and then the longest trailer. The first "*"
   * of a key is its wildcard, and may capture nothing.
   */
  public List<KeyMatch> patterns(String request) {
    return patterns(request, false);
  }

  /** Like {@link #patterns}, but base and trailer may overlap; the overlap is then captured. */
  public List<KeyMatch> overlappingPatterns(String request) {
    return patterns(request, true);
  }

  private List<KeyMatch> patterns(String request, boolean mayOverlap) {
    if (shapes.length == 0) return List.of();
    List<KeyMatch> matches = new ArrayList<>(2);
    for (long shape : shapes) {
      int start = (int) (shape >> 32);
      int end = request.length() - (int) shape;
      if (end < (mayOverlap ? 0 : start) || start > request.length()) continue;
      String key = request.substring(0, start) + "*" + request.substring(end);
      JsonValue target = key.indexOf('*') == start ? map.get(key) : null;
      if (target == null) continue;
      matches.add(
          new KeyMatch(key, target, request.substring(Math.min(start, end), Math.max(start, end))));
    }
    return matches;
  }

  /**
   * Returns the best pattern under Node.js's rules, or null. The key must have only one "*", and
   * that must capture at least one character.
   */
  public @Nullable KeyMatch bestPattern(String request) {
    for (KeyMatch match : patterns(request)) {
      if (match.hasOneStar() && !"".equals(match.captured())) return match;
    }
    return null;
  }

  /** The better of these two kinds of key. A pattern wins if its base is at least as long. */
  public @Nullable KeyMatch bestPatternOrDirectory(String request) {
    KeyMatch pattern = bestPattern(request);
    KeyMatch directory = longestDirectory(request);
    if (pattern == null || directory == null) return pattern != null ? pattern : directory;
    return pattern.key().indexOf('*') >= directory.key().length() ? pattern : directory;
  }

  /** The longest key that ends in "/", has no "*", and that the request starts with. */
  public @Nullable KeyMatch longestDirectory(String request) {
    for (long length : directoryLengths) {
      int end = (int) length;
      KeyMatch key = request.startsWith("/", end - 1) ? exact(request.substring(0, end)) : null;
      if (key != null) return new KeyMatch(key.key(), key.target(), request.substring(end));
    }
    return null;
  }
}
