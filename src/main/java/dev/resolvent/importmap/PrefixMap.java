package dev.resolvent.importmap;

import static java.util.Objects.requireNonNull;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keys that match a text in full, or as a prefix if they end in a slash. Specifiers and scopes are
 * both matched this way.
 *
 * @param <V> what a key leads to
 */
final class PrefixMap<V> {
  private final Map<String, V> entries;

  /**
   * Holds the lengths of the keys that end in a slash. Only prefixes of those lengths are looked
   * up, however many slashes a text has.
   */
  private final BitSet prefixLengths = new BitSet();

  PrefixMap(Map<String, V> entries) {
    this.entries = entries;
    for (String key : entries.keySet()) {
      if (key.endsWith("/")) prefixLengths.set(key.length());
    }
  }

  /** The longest key that matches a text, or null. */
  @Nullable String longestKey(String text) {
    return entries.containsKey(text) ? text : shorterKey(text);
  }

  /** The longest key that matches a text without being all of it, or null. */
  @Nullable String shorterKey(String text) {
    int length = text.length();
    while (length > 0) {
      length = prefixLengths.previousSetBit(length - 1);
      if (length > 0 && text.charAt(length - 1) == '/') {
        String prefix = text.substring(0, length);
        if (entries.containsKey(prefix)) return prefix;
      }
    }
    return null;
  }

  V get(String key) {
    return requireNonNull(entries.get(key));
  }

  /** In the standard's order, which is descending by code unit. */
  JsonObject toJson(Function<V, JsonValue> convert) {
    Map<String, JsonValue> sorted = new TreeMap<>(Comparator.reverseOrder());
    entries.forEach((key, value) -> sorted.put(key, convert.apply(value)));
    return JsonObject.of(sorted);
  }
}
