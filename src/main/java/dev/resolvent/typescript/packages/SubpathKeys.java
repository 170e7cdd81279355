package dev.resolvent.typescript.packages;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.KeyIndex;
import dev.resolvent.subpath.match.KeyMatch;
import org.jspecify.annotations.Nullable;

/**
 * Picks the key of {@code exports} or {@code imports} as tsc does. Unlike in Node.js, a key may end
 * in "/", a "*" may capture nothing, and the texts before and after it may overlap in the request.
 */
public final class SubpathKeys {
  private SubpathKeys() {}

  /** The entry of {@code exports} for a subpath, which is "." or starts with "./". */
  public static @Nullable KeyMatch inExports(JsonValue exports, String subpath) {
    if (exports instanceof JsonObject map && KeyIndex.of(map).hasSubpathKeys()) {
      KeyIndex keys = KeyIndex.of(map);
      if (subpath.equals(".")) return keys.exact(".");
      return keys.isMixed() ? null : match(keys, subpath);
    }
    return subpath.equals(".") ? new KeyMatch(".", exports, null) : null;
  }

  public static @Nullable KeyMatch inImports(@Nullable JsonValue imports, String specifier) {
    return imports instanceof JsonObject map ? match(KeyIndex.of(map), specifier) : null;
  }

  private static @Nullable KeyMatch match(KeyIndex keys, String request) {
    KeyMatch exact = request.endsWith("/") ? null : keys.exact(request);
    if (exact != null) return exact;
    KeyMatch directory = keys.longestDirectory(request);
    for (KeyMatch pattern : keys.overlappingPatterns(request)) {
      if (pattern.hasOneStar()) return KeyMatch.longer(pattern, directory);
    }
    return directory;
  }
}
