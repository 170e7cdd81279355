package dev.resolvent.typescript;

import dev.resolvent.typescript.config.ConfigCache;
import dev.resolvent.typescript.config.LoadConfig;
import dev.resolvent.typescript.options.ImportMode;
import dev.resolvent.typescript.options.Settings;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that a builder has set.
 *
 * @param settings those that hold unless {@code loader} finds a tsconfig
 * @param warnings those of a tsconfig that was loaded beforehand
 * @param loader makes the frame that loads the tsconfig for an importing file; null if none is read
 * @param cache keeps what the loader has parsed and merged
 * @param mode the mode of every import, or null to infer it
 * @param ambient the declared module names
 */
record Project(
    Settings settings,
    List<String> warnings,
    @Nullable Function<Url, LoadConfig> loader,
    ConfigCache cache,
    @Nullable ImportMode mode,
    AmbientModules ambient) {}
