package dev.resolvent.manifest;

import org.jspecify.annotations.Nullable;

/**
 * An immutable JSON value that follows JavaScript's rules. {@code toString()} gives its JSON text.
 *
 * <pre>{@code
 * JsonValue parsed = JsonValue.parse("{\"#dep\": \"./dep.js\"}");
 * JsonValue built = JsonValue.of(Map.of("#dep", "./dep.js"));
 * }</pre>
 */
public sealed interface JsonValue
    permits JsonObject, JsonArray, JsonString, JsonNumber, JsonLiteral {
  /**
   * Parses strict JSON.
   *
   * @throws JsonException if it is malformed or passes a limit
   */
  static JsonValue parse(String text) {
    return JsonValues.READER.readDocument(text);
  }

  /**
   * Parses strict JSON as people save it: UTF-8 or UTF-16, with or without a byte-order mark.
   *
   * @throws JsonException if it is malformed or passes a limit
   */
  static JsonValue parse(byte[] bytes) {
    return JsonValues.READER.readBytes(bytes, JsonValue::parse);
  }

  /**
   * Converts what another parser made: maps with string keys, lists, strings, numbers, booleans,
   * nulls and JSON values.
   *
   * @throws JsonException if it holds anything else or nests too deep
   */
  static JsonValue of(@Nullable Object tree) {
    return JavaTrees.convert(tree);
  }

  /** Whether JavaScript's {@code if} would accept the value. */
  default boolean isTruthy() {
    return true;
  }
}
