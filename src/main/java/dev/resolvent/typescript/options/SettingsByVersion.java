package dev.resolvent.typescript.options;

import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * Works out the settings for some options under a version of TypeScript. The version rarely
 * changes, so only the last result is kept.
 */
public final class SettingsByVersion {
  private final CompilerOptions options;
  private final @Nullable Url tsconfig;
  private volatile @Nullable Settings last;

  /** {@code tsconfig} is the outermost file that the options came from, if any did. */
  public SettingsByVersion(CompilerOptions options, @Nullable Url tsconfig) {
    this.options = options;
    this.tsconfig = tsconfig;
  }

  public Settings under(CompilerVersion version) {
    Settings known = last;
    if (known != null && known.version().equals(version)) return known;
    Settings made = Settings.of(options, tsconfig, version);
    last = made;
    return made;
  }
}
