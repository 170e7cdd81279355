package dev.resolvent.manifest;

import static java.util.Objects.requireNonNull;

import dev.resolvent.manifest.text.Members;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object, in the key order that JavaScript gives it: array indexes ascending, then the other
 * keys as they first appeared. Of duplicate keys, the last value wins.
 */
public final class JsonObject implements JsonValue {
  /** The object with no members. */
  public static final JsonObject EMPTY = new JsonObject(new Members<>());

  private static final long LARGEST_INDEX = 0xFFFF_FFFEL;

  private final Members<JsonValue> members;
  private volatile @Nullable Object view;

  private JsonObject(Members<JsonValue> members) {
    this.members = members;
  }

  /** An object with these members. Keys that are no array index keep the map's order. */
  public static JsonObject of(Map<String, ? extends JsonValue> members) {
    if (members.isEmpty()) return EMPTY;
    return new JsonObject(indexesFirst(asMembers(members)));
  }

  @SuppressWarnings("unchecked") // The parser's members are only read from here on.
  private static Members<JsonValue> asMembers(Map<String, ? extends JsonValue> members) {
    if (members instanceof Members<?> parsed) return (Members<JsonValue>) parsed;
    Members<JsonValue> copy = new Members<>();
    for (Map.Entry<String, ? extends JsonValue> member : members.entrySet()) {
      copy.set(member.getKey(), requireNonNull(member.getValue(), member.getKey()));
    }
    return copy;
  }

  private static Members<JsonValue> indexesFirst(Members<JsonValue> members) {
    boolean hasIndex = false;
    for (int i = 0; i < members.size() && !hasIndex; i++) {
      hasIndex = rank(members.key(i)) <= LARGEST_INDEX;
    }
    if (!hasIndex) return members;
    String[] keys = new String[members.size()];
    Arrays.setAll(keys, members::key);
    Arrays.sort(keys, Comparator.comparingLong(JsonObject::rank));
    Members<JsonValue> sorted = new Members<>();
    for (String key : keys) sorted.set(key, requireNonNull(members.find(key)));
    return sorted;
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
    return members.size();
  }

  /** The key of the member at a position. */
  public String key(int position) {
    return members.key(Objects.checkIndex(position, size()));
  }

  /** The value of the member at a position. */
  public JsonValue value(int position) {
    return members.value(Objects.checkIndex(position, size()));
  }

  /** The value of a key, or null if the object lacks it. */
  public @Nullable JsonValue get(String key) {
    return members.find(key);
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
    return new LinkedHashMap<>(members);
  }

  /**
   * Returns a value that is derived from this object alone, such as an index of its keys. The
   * object remembers the last value that was built, so asking again for the same type does not
   * build it again.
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
    if (!(other instanceof JsonObject object) || object.size() != size()) return false;
    for (int i = 0; i < size(); i++) {
      if (!key(i).equals(object.key(i)) || !value(i).equals(object.value(i))) return false;
    }
    return true;
  }

  @Override
  public int hashCode() {
    return members.hashCode();
  }

  @Override
  public String toString() {
    return JsonText.of(this);
  }
}
