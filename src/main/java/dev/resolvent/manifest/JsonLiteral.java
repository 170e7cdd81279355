package dev.resolvent.manifest;

import java.util.Locale;

/** JSON's three keywords. */
public enum JsonLiteral implements JsonValue {
  /** {@code true}. */
  TRUE,
  /** {@code false}. */
  FALSE,
  /** {@code null}. */
  NULL;

  @Override
  public boolean isTruthy() {
    return this == TRUE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
