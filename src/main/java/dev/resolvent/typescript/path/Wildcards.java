package dev.resolvent.typescript.path;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.subpath.match.KeyIndex;
import dev.resolvent.subpath.match.KeyMatch;
import org.jspecify.annotations.Nullable;

/** Matches the keys of {@code paths} and {@code typesVersions}, and ambient module names. */
public final class Wildcards {
  private Wildcards() {}

  /** The key that equals the name, or else the best pattern. */
  public static @Nullable KeyMatch match(JsonObject map, String name) {
    KeyMatch exact = KeyIndex.of(map).exact(name);
    return exact != null ? exact : bestPattern(map, name);
  }

  /** The pattern with the most text before its only "*"; of several, the first in the map. */
  public static @Nullable KeyMatch bestPattern(JsonObject map, String name) {
    KeyMatch best = null;
    for (KeyMatch match : KeyIndex.of(map).patterns(name)) {
      if (!match.hasOneStar()) continue;
      if (best != null && match.key().indexOf('*') < best.key().indexOf('*')) break;
      if (best == null || comesFirst(map, match.key(), best.key())) best = match;
    }
    return best;
  }

  private static boolean comesFirst(JsonObject map, String key, String other) {
    int position = 0;
    while (!map.key(position).equals(key) && !map.key(position).equals(other)) position++;
    return map.key(position).equals(key);
  }
}
