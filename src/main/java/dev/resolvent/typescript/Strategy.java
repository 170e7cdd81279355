package dev.resolvent.typescript;

import java.util.Locale;

/** The values of TypeScript's {@code moduleResolution}. */
public enum Strategy {
  /** Looks for a file in each directory above the importing one, and then in {@code @types}. */
  CLASSIC,
  /** Follows {@code require} as it was before {@code exports}. A tsconfig may call it "node". */
  NODE10,
  /** Follows Node.js 16, where {@code import} and {@code require} have different rules. */
  NODE16,
  /** Follows the newest Node.js. From TypeScript 6 on, it allows imports that start with "#/". */
  NODENEXT,
  /** Reads {@code exports} and {@code imports}, but never demands an extension. */
  BUNDLER;

  /** The name as a tsconfig spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
