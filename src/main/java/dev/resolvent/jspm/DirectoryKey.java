package dev.resolvent.jspm;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.node.packages.Target;
import dev.resolvent.subpath.match.KeyIndex;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.url.Url;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A key of {@code exports} or {@code imports} that ends in "/" and maps a whole directory, as in
 * {@code "./lib/": "./dist/"}. Node.js has dropped such keys, but JSPM follows them.
 *
 * @param request the subpath or the "#" name that was asked for
 * @param match the key that the request starts with
 */
record DirectoryKey(String request, KeyMatch match) {
  /** Returns null unless such a key is the best match for the request. */
  static @Nullable DirectoryKey find(@Nullable JsonValue field, String request) {
    if (!(field instanceof JsonObject map) || map.get(request) != null) return null;
    KeyIndex keys = KeyIndex.of(map);
    KeyMatch best = keys.isMixed() ? null : keys.bestPatternOrDirectory(request);
    return best != null && best.isDirectoryMapping() ? new DirectoryKey(request, best) : null;
  }

  /** A map that leads the request to the directory, so that Node.js's rules can pick the branch. */
  JsonObject asExactKey() {
    return JsonObject.of(Map.of(request, match.target()));
  }

  /** Adds the rest of the request to the directory that {@link #asExactKey} has led to. */
  Target complete(Target target, Url manifest, ImportRequest asked) {
    if (target instanceof Target.Invalid) return target;
    if (!(target instanceof Target.Location directory) || !directory.url().isDirectory()) {
      return new Target.Invalid(
          match.target().toString(), manifest, "does not end in '/', as its key does");
    }
    Url url = directory.url().resolve("./" + request.substring(match.key().length()));
    if (!url.isWithin(directory.url()))
      throw asked.invalid("leaves the directory that its package maps");
    return new Target.Location(url, directory.conditions());
  }
}
