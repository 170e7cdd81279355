package dev.resolvent.manifest;

import dev.resolvent.manifest.text.UnreadMembers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A package.json.
 *
 * <pre>{@code
 * Manifest parsed = Manifest.parse(Files.readAllBytes(file));
 * Manifest built = Manifest.of(Map.of("name", "app", "main", "./index.js"));
 * JsonValue sideEffects = parsed.get("sideEffects");
 * }</pre>
 *
 * <p>{@link #get} gives any top-level field. Fields keep whatever type the file gave them, since
 * each algorithm has its own view of a wrong one.
 *
 * <p>{@link #json()}, {@link #equals} and {@link #toString()} cover only the <em>core fields</em>,
 * which are {@code name}, {@code version}, {@code type}, {@code main}, {@code module}, {@code
 * browser}, {@code exports}, {@code imports}, {@code engines}, {@code types}, {@code typings},
 * {@code typesVersions}, {@code tsconfig}, {@code dependencies}, {@code peerDependencies} and
 * {@code optionalDependencies}. The other fields stay as text until they are asked for.
 */
public final class Manifest {
  private static final Set<String> CORE =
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
  private final JsonObject core;
  private final OtherFields others;

  // Nearly every resolution reads these.
  private final @Nullable JsonValue name;
  private final @Nullable JsonValue type;
  private final @Nullable JsonValue exports;
  private final @Nullable JsonValue imports;

  private Manifest(JsonValue json, OtherFields others) {
    this.json = json;
    this.core = json instanceof JsonObject object ? object : JsonObject.EMPTY;
    this.others = others;
    this.name = core.get("name");
    this.type = core.get("type");
    this.exports = core.get("exports");
    this.imports = core.get("imports");
  }

  /**
   * Parses a package.json in UTF-8 or UTF-16, with or without a byte-order mark.
   *
   * @throws JsonException if it is malformed or passes a limit
   */
  public static Manifest parse(byte[] bytes) {
    return JsonValues.READER.readBytes(bytes, Manifest::parse);
  }

  /**
   * Parses the text of a package.json.
   *
   * @throws JsonException if it is malformed or passes a limit
   */
  public static Manifest parse(String text) {
    UnreadMembers rest = new UnreadMembers(text);
    JsonValue json = JsonValues.READER.readMembers(text, CORE, rest);
    return new Manifest(json, OtherFields.unread(rest));
  }

  /**
   * Takes a manifest that the host has parsed into maps and lists. Use maps that keep their order,
   * since it decides among conditions. A field that is no core field is left out if it holds
   * something that JSON cannot.
   *
   * @throws JsonException if a core field holds something that JSON cannot
   */
  public static Manifest of(Map<String, ?> fields) {
    Map<String, JsonValue> core = new LinkedHashMap<>();
    Map<String, JsonValue> others = new HashMap<>();
    for (Map.Entry<String, ?> field : fields.entrySet()) {
      boolean isCore = CORE.contains(field.getKey());
      try {
        (isCore ? core : others).put(field.getKey(), JsonValue.of(field.getValue()));
      } catch (JsonException e) {
        if (isCore) throw e;
      }
    }
    return new Manifest(JsonObject.of(core), OtherFields.of(others));
  }

  /** The core fields as an object, or the whole value if the file held no object. */
  public JsonValue json() {
    return json;
  }

  /** A top-level field, or null if it is absent. */
  public @Nullable JsonValue get(String field) {
    return switch (field) {
      case "name" -> name;
      case "type" -> type;
      case "exports" -> exports;
      case "imports" -> imports;
      default -> CORE.contains(field) ? core.get(field) : others.get(field);
    };
  }

  /** A top-level field if it is a string, or null. */
  public @Nullable String string(String field) {
    return get(field) instanceof JsonString string ? string.value() : null;
  }

  /** Two manifests are equal if their core fields are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Manifest manifest && json.equals(manifest.json);
  }

  @Override
  public int hashCode() {
    return json.hashCode();
  }

  /** The core fields as JSON text. */
  @Override
  public String toString() {
    return json.toString();
  }
}
