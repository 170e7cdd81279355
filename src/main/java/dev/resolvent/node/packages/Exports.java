package dev.resolvent.node.packages;

import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonNumber;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.subpath.match.KeyIndex;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.subpath.match.MapErrors;
import dev.resolvent.url.Url;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Implements Node.js's PACKAGE_EXPORTS_RESOLVE, which needs no answer from the host. */
public final class Exports {
  private Exports() {}

  /**
   * Node.js passes over an {@code exports} or {@code imports} that is null, a number or a boolean.
   */
  public static @Nullable JsonValue field(Manifest manifest, String name) {
    JsonValue value = manifest.get(name);
    return value instanceof JsonLiteral || value instanceof JsonNumber ? null : value;
  }

  /** Returns a {@link Target.Location} or a {@link Target.Invalid}, or throws. */
  public static Target resolve(
      Url manifest, JsonValue exports, String subpath, Set<String> conditions) {
    KeyMatch match = match(manifest, exports, subpath);
    Target target =
        match == null ? Target.NONE : new TargetWalk(manifest, match, false, conditions).first();
    if (target instanceof Target.Fault fault) throw fault.error().get();
    if (target instanceof Target.None)
      throw MapErrors.notExported(subpath, manifest, exports, conditions);
    return target;
  }

  private static @Nullable KeyMatch match(Url manifest, JsonValue exports, String subpath) {
    if (exports instanceof JsonObject map && KeyIndex.of(map).hasSubpathKeys()) {
      KeyIndex.of(map).checkUnmixed(manifest);
      return match(map, subpath);
    }
    return subpath.equals(".") ? new KeyMatch(".", exports, null) : null;
  }

  /**
   * Finds the matching key as PACKAGE_IMPORTS_EXPORTS_RESOLVE does. Node.js does not treat a key
   * that ends in "/" as a directory mapping.
   */
  static @Nullable KeyMatch match(JsonObject map, String request) {
    KeyIndex keys = KeyIndex.of(map);
    KeyMatch exact = request.endsWith("/") ? null : keys.exact(request);
    return exact != null ? exact : keys.bestPattern(request);
  }
}
