package dev.resolvent.typescript.options;

import java.util.Locale;

/** What an import is compiled to. The exported {@code Mode} shows it to users. */
public enum ImportMode {
  IMPORT,
  REQUIRE;

  /** The name of the mode's condition. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
