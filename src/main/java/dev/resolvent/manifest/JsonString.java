package dev.resolvent.manifest;

/**
 * A JSON string.
 *
 * @param value the text, with escapes undone
 */
public record JsonString(String value) implements JsonValue {
  @Override
  public boolean isTruthy() {
    return !value.isEmpty();
  }

  @Override
  public String toString() {
    return JsonText.of(this);
  }
}
