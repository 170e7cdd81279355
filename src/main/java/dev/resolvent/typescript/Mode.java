package dev.resolvent.typescript;

import java.util.Locale;

/** What an import is compiled to, which picks the conditions and the rules for paths. */
public enum Mode {
  /** An ECMAScript {@code import}. */
  IMPORT,
  /** A call of {@code require}. */
  REQUIRE;

  /** The name of the mode's condition. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
