package dev.resolvent.typescript.options;

import java.util.Locale;

/** The values of {@code moduleResolution}, which the exported {@code Strategy} shows to users. */
public enum ModuleResolution {
  CLASSIC,
  NODE10,
  NODE16,
  NODENEXT,
  BUNDLER;

  /** Whether a file's package decides its format, as it does in Node.js. */
  public boolean followsNode() {
    return this == NODE16 || this == NODENEXT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
