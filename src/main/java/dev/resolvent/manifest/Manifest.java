package dev.resolvent.manifest;

import dev.resolvent.manifest.text.JsonReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A package.json, cut down to the fields that resolvers read: {@code name}, {@code version}, {@code
 * type}, {@code main}, {@code module}, {@code browser}, {@code exports}, {@code imports}, {@code
 * engines}, {@code types}, {@code typings}, {@code typesVersions}, {@code tsconfig} and the three
 * kinds of dependencies that npm installs for a package's users.
 *
 * <pre>{@code
 * Manifest parsed = Manifest.parse(Files.readAllBytes(file));
 * Manifest built = Manifest.of(Map.of("name", "app", "main", "./index.js"));
 * }</pre>
 *
 * <p>Fields keep whatever type the file gave them, since each algorithm has its own view of a wrong
 * one.
 */
public final class Manifest {
  private static final Set<String> KEPT =
      Set.of(
          "name",
          "version",
          "type",
          "main",
          "module",
          "browser",
          "exports",
          "imports",
          "engines",
          "types",
          "typings",
          "typesVersions",
          "tsconfig",
          "dependencies",
          "peerDependencies",
          "optionalDependencies");

  private final JsonValue json;
  private final JsonObject fields;

  // Nearly every resolution reads these.
  private final @Nullable JsonValue name;
  private final @Nullable JsonValue type;
  private final @Nullable JsonValue exports;
  private final @Nullable JsonValue imports;

  private Manifest(JsonValue json) {
    this.json = json;
    this.fields = json instanceof JsonObject object ? object : JsonObject.EMPTY;
    this.name = fields.get("name");
    this.type = fields.get("type");
    this.exports = fields.get("exports");
    this.imports = fields.get("imports");
  }

  /**
   * Parses a package.json in UTF-8 or UTF-16, with or without a byte-order mark.
   *
   * @throws JsonException if it is malformed or passes a limit
   */
  public static Manifest parse(byte[] bytes) {
    return parse(JsonReader.decode(bytes));
  }

  /**
   * Parses the text of a package.json.
   *
   * @throws JsonException if it is malformed or passes a limit
   */
  public static Manifest parse(String text) {
    return new Manifest(JsonReader.STRICT.readFields(text, KEPT));
  }

  /**
   * Takes a manifest that the host has parsed into maps and lists. Use maps that keep their order:
   * it decides among conditions.
   *
   * @throws JsonException if a kept field holds something that JSON cannot
   */
  public static Manifest of(Map<String, ?> fields) {
    Map<String, JsonValue> kept = new LinkedHashMap<>();
    for (Map.Entry<String, ?> field : fields.entrySet()) {
      if (KEPT.contains(field.getKey())) kept.put(field.getKey(), JsonValue.of(field.getValue()));
    }
    return new Manifest(JsonObject.of(kept));
  }

  /** The kept fields as an object, or the whole value if the file held no object. */
  public JsonValue json() {
    return json;
  }

  /** A kept field, or null if it is absent. */
  public @Nullable JsonValue get(String field) {
    return switch (field) {
      case "name" -> name;
      case "type" -> type;
      case "exports" -> exports;
      case "imports" -> imports;
      default -> fields.get(field);
    };
  }

  /** A kept field if it is a string, or null. */
  public @Nullable String string(String field) {
    return get(field) instanceof JsonString string ? string.value() : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Manifest manifest && json.equals(manifest.json);
  }

  @Override
  public int hashCode() {
    return json.hashCode();
  }

  /** The kept fields as JSON text. */
  @Override
  public String toString() {
    return json.toString();
  }
}
