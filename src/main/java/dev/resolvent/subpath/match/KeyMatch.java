package dev.resolvent.subpath.match;

import dev.resolvent.machine.stack.Limits;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * A key of {@code exports}, {@code imports} or a like map that matches a request.
 *
 * @param key the key as written
 * @param target its value
 * @param captured what "*" stood for, or what followed a key that ends in "/"; null for an exact
 *     key
 */
public record KeyMatch(String key, JsonValue target, @Nullable String captured) {
  /** Replaces every "*" in a target. {@code origin} is the file that a limit's message names. */
  public static String substitute(String target, @Nullable String captured, Url origin) {
    return captured == null ? target : substitute(target, captured, origin.toString());
  }

  public static String substitute(String target, @Nullable String captured, String origin) {
    if (captured == null) return target;
    long stars = 0;
    for (int i = target.indexOf('*'); i >= 0; i = target.indexOf('*', i + 1)) stars++;
    // A data: URL is allowed to be long, but a target with many stars must not multiply it without
    // limit.
    if (stars > 1) Limits.checkLength(stars * captured.length(), "*", origin);
    Limits.checkLength(target.length() + stars * (captured.length() - 1), target, origin);
    return target.replace("*", captured);
  }

  public boolean isDirectoryMapping() {
    return captured != null && key.indexOf('*') < 0;
  }

  public boolean hasOneStar() {
    int star = key.indexOf('*');
    return star >= 0 && star == key.lastIndexOf('*');
  }

  /** Of a pattern and a key that ends in "/", the one with more text up to its "*" or its end. */
  public static @Nullable KeyMatch longer(
      @Nullable KeyMatch pattern, @Nullable KeyMatch directory) {
    if (pattern == null || directory == null) return pattern != null ? pattern : directory;
    return pattern.key.indexOf('*') + 1 >= directory.key.length() ? pattern : directory;
  }
}
