package dev.resolvent.typescript.config;

import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.CompilerVersion;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The loader of tsconfigs for each version of TypeScript that an algorithm meets. Threads may share
 * it.
 */
public final class LoadersByVersion {
  private static final int MOST_VERSIONS = 16;

  private final CompilerOptions overrides;
  private final Map<CompilerVersion, ConfigLoader> loaders = new ConcurrentHashMap<>();

  /** {@code overrides} win over every tsconfig. */
  public LoadersByVersion(CompilerOptions overrides) {
    this.overrides = overrides;
  }

  public ConfigLoader under(CompilerVersion version) {
    ConfigLoader known = loaders.get(version);
    if (known != null) return known;
    if (loaders.size() >= MOST_VERSIONS) loaders.clear();
    return loaders.computeIfAbsent(version, added -> new ConfigLoader(overrides, added));
  }
}
