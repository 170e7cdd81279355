package dev.resolvent.manifest;

import java.util.List;

/**
 * A JSON array.
 *
 * @param items the values, in order
 */
public record JsonArray(List<JsonValue> items) implements JsonValue {
  /** Copies the items. */
  public JsonArray {
    items = List.copyOf(items);
  }

  @Override
  public String toString() {
    return JsonText.of(this);
  }
}
