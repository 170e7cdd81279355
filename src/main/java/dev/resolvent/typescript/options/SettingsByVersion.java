package dev.resolvent.typescript.options;

import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** The settings that some options come to. They nearly always meet one version, so one is kept. */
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
