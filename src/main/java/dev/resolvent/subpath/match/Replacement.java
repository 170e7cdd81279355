package dev.resolvent.subpath.match;

import static java.util.Objects.requireNonNull;

import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code browser} object, or another field of its kind, puts in the place of a module.
 *
 * @param key the key that matched
 * @param specifier the replacement, which starts from the package's directory; null for an empty
 *     module
 */
public record Replacement(String key, @Nullable String specifier) {
  /** The URL of the module that stands for one that is set to {@code false}. */
  public static final Url EMPTY = Url.parse("empty:");

  /** The replacement for a package's name or subpath, or null. */
  public static @Nullable Replacement ofName(JsonObject field, String specifier) {
    return of(specifier, field.get(specifier), specifier);
  }

  /** The replacement for a path in the package, or null. Keys may leave out their "./". */
  public static @Nullable Replacement ofFile(JsonObject field, Url packageDirectory, Url file) {
    String inside = PercentEncoding.decode(FilePaths.relative(packageDirectory, file));
    String path = inside.isEmpty() ? "." : inside.startsWith("../") ? inside : "./".concat(inside);
    JsonValue value = field.get(path);
    return value != null ? of(path, value, path) : of(inside, field.get(inside), path);
  }

  private static @Nullable Replacement of(String key, @Nullable JsonValue value, String replaced) {
    if (value == JsonLiteral.FALSE) return new Replacement(key, null);
    boolean changes = value instanceof JsonString string && !string.value().equals(replaced);
    return changes ? new Replacement(key, ((JsonString) requireNonNull(value)).value()) : null;
  }
}
