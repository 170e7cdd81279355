package dev.resolvent.bare;

import java.util.Locale;

/**
 * The form in which a bundle for Bare is stored. The three wrappers hold it as one string, for a
 * build that can only carry JavaScript or JSON, such as that of React Native.
 */
public enum BundleFormat {
  /** The bundle as it is, which Bare can run. */
  BUNDLE,
  /** A CommonJS module whose {@code module.exports} is the string. */
  BUNDLE_CJS,
  /** An ES module whose default export is the string. */
  BUNDLE_MJS,
  /** The string alone, as JSON. */
  BUNDLE_JSON;

  /** The name that {@code --format} takes, such as "bundle.cjs". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '.');
  }
}
