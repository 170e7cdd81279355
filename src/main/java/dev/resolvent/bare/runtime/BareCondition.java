package dev.resolvent.bare.runtime;

import java.util.Locale;

/** What a specifier is resolved for. */
public enum BareCondition {
  /** An {@code import}, or {@code import.meta.resolve}. */
  IMPORT,
  /** A {@code require}, or {@code require.resolve}. */
  REQUIRE,
  /** A {@code require.addon}, or its relatives. */
  ADDON,
  /** A {@code require.asset}, or {@code import.meta.asset}. */
  ASSET,
  /** The value of an {@code imports} attribute, which matches none of the others. */
  DEFAULT;

  /** The condition as a manifest spells it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
