package dev.resolvent.manifest;

/**
 * A JSON number.
 *
 * @param value the nearest double, as in JavaScript
 */
public record JsonNumber(double value) implements JsonValue {
  @Override
  public boolean isTruthy() {
    return value != 0 && !Double.isNaN(value);
  }

  @Override
  public String toString() {
    if (!Double.isFinite(value)) return "null";
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }
}
