package dev.resolvent.typescript.config;

import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.Settings;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Spares parsing and merging a tsconfig again for each import. It holds no answers: a machine still
 * asks for every file, and an entry serves only while the text is the same. Threads may share it.
 */
public final class ConfigCache {
  private static final long MOST_CHARACTERS = 4 << 20;
  private static final int CHARACTERS_PER_ENTRY = 500;

  private record Merged(List<ConfigFile> files, Settings settings) {}

  private final CompilerOptions overrides;
  private final Map<Url, ConfigFile> parsed = new ConcurrentHashMap<>();
  private final Map<Url, Merged> merged = new ConcurrentHashMap<>();
  private final AtomicLong characters = new AtomicLong();

  /** {@code overrides} win over every tsconfig, as options on tsc's command line do. */
  public ConfigCache(CompilerOptions overrides) {
    this.overrides = overrides;
  }

  ConfigFile parse(Url url, String text) {
    ConfigFile file = parsed.get(url);
    if (file != null && file.text.equals(text)) return file;
    file = new ConfigFile(url, text);
    makeRoom(text.length());
    parsed.put(url, file);
    return file;
  }

  /** The settings that a tsconfig and the overrides come to. */
  public Settings settings(Chain chain) {
    Merged known = merged.get(chain.url());
    if (known != null && known.files().equals(chain.files)) return known.settings();
    Settings settings = Settings.of(chain.options().overriddenBy(overrides), chain.url());
    makeRoom(chain.files.stream().mapToLong(file -> file.text.length()).sum());
    merged.put(chain.url(), new Merged(chain.files, settings));
    return settings;
  }

  private void makeRoom(long length) {
    if (characters.addAndGet(length + CHARACTERS_PER_ENTRY) <= MOST_CHARACTERS) return;
    characters.set(0);
    parsed.clear();
    merged.clear();
  }
}
