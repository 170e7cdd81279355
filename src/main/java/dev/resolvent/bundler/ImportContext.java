package dev.resolvent.bundler;

import dev.resolvent.typescript.options.Settings;
import org.jspecify.annotations.Nullable;

/** What all the requests of one import share. */
final class ImportContext {
  private final BundlerSettings options;
  private final @Nullable Settings tsconfig;
  private int ruledOut;

  /** {@code tsconfig} has the settings of the importing file's tsconfig, if one applies. */
  ImportContext(BundlerSettings options, @Nullable Settings tsconfig) {
    this.options = options;
    this.tsconfig = tsconfig;
  }

  BundlerSettings options() {
    return options;
  }

  @Nullable Settings tsconfig() {
    return tsconfig;
  }

  /** How many files have been found so far, and then ruled out by the restrictions. */
  int ruledOut() {
    return ruledOut;
  }

  void countRuledOut() {
    ruledOut++;
  }
}
