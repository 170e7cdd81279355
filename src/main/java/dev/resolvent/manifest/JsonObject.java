package dev.resolvent.manifest;

import static java.util.Objects.requireNonNull;

import dev.resolvent.manifest.text.JsonWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object, in the key order that JavaScript gives it: array indexes ascending, then the other
 * keys as they first appeared. Of duplicate keys, the last value wins.
 */
public final class JsonObject implements JsonValue {
  /** The object with no members. */
  public static final JsonObject EMPTY = new JsonObject(Map.of());

  private static final int LARGEST_TO_SCAN = 8;
  private static final long LARGEST_INDEX = 0xFFFF_FFFEL;

  private final String[] keys;
  private final JsonValue[] values;
  private final @Nullable Map<String, JsonValue> byKey;
  private volatile @Nullable Object view;

  private JsonObject(Map<String, ? extends JsonValue> members) {
    keys = members.keySet().toArray(new String[0]);
    values = members.values().toArray(new JsonValue[0]);
    if (moveIndexesFirst(keys)) {
      for (int i = 0; i < keys.length; i++) values[i] = requireNonNull(members.get(keys[i]));
    }
    byKey = keys.length > LARGEST_TO_SCAN ? new HashMap<>(members) : null;
  }

  /** An object with these members. Keys that are no array index keep the map's order. */
  public static JsonObject of(Map<String, ? extends JsonValue> members) {
    return members.isEmpty() ? EMPTY : new JsonObject(members);
  }

  private static boolean moveIndexesFirst(String[] keys) {
    for (String key : keys) {
      if (rank(key) <= LARGEST_INDEX) {
        Arrays.sort(keys, Comparator.comparingLong(JsonObject::rank));
        return true;
      }
    }
    return false;
  }

  /** An array index ranks as its value, and every other key after those. */
  private static long rank(String key) {
    long other = LARGEST_INDEX + 1;
    if (key.isEmpty() || key.length() > 10 || (key.length() > 1 && key.charAt(0) == '0')) {
      return other;
    }
    for (int i = 0; i < key.length(); i++) {
      if (key.charAt(i) < '0' || key.charAt(i) > '9') return other;
    }
    return Math.min(Long.parseLong(key), other);
  }

  /** The number of members. */
  public int size() {
    return keys.length;
  }

  /** The key of the member at a position. */
  public String key(int position) {
    return keys[position];
  }

  /** The value of the member at a position. */
  public JsonValue value(int position) {
    return values[position];
  }

  /** The value of a key, or null if the object lacks it. */
  public @Nullable JsonValue get(String key) {
    if (byKey != null) return byKey.get(key);
    for (int i = 0; i < keys.length; i++) {
      if (keys[i].equals(key)) return values[i];
    }
    return null;
  }

  /** The value of a key if it is a string, or null. */
  public @Nullable String string(String key) {
    return get(key) instanceof JsonString string ? string.value() : null;
  }

  /** The value of a key if it is an object, or null. */
  public @Nullable JsonObject object(String key) {
    return get(key) instanceof JsonObject object ? object : null;
  }

  /** A new map of the members, in order. */
  public Map<String, JsonValue> toMap() {
    Map<String, JsonValue> members = new LinkedHashMap<>();
    for (int i = 0; i < keys.length; i++) members.put(keys[i], values[i]);
    return members;
  }

  /**
   * A value worked out from this object alone, such as an index of its keys. The object keeps the
   * last one it built, so that asking again for the same type costs nothing.
   */
  public <T> T view(Class<T> type, Function<JsonObject, T> build) {
    Object kept = view;
    if (type.isInstance(kept)) return type.cast(kept);
    T built = build.apply(this);
    view = built;
    return built;
  }

  /** Equal objects have equal members in the same order, since order decides among conditions. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonObject object
        && Arrays.equals(keys, object.keys)
        && Arrays.equals(values, object.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(keys) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return JsonWriter.write(this);
  }
}
