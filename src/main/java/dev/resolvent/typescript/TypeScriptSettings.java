package dev.resolvent.typescript;

import dev.resolvent.typescript.config.ChooseConfig;
import dev.resolvent.typescript.config.ConfigChoice;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.typescript.options.ImportMode;
import dev.resolvent.typescript.options.SettingsByVersion;
import dev.resolvent.url.Url;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * All that a builder has set.
 *
 * @param settings those that hold unless {@code configFor} finds a tsconfig
 * @param loaded a tsconfig that was loaded beforehand, and whose options are in {@code settings}
 * @param configFor makes the frame that chooses an importing file's tsconfig; null if none is read
 * @param configVariesByFile whether that choice can differ between the files of a directory
 * @param version the version of TypeScript, or null to use the one that is installed
 * @param mode the mode of every import, or null to infer it
 * @param ambient the declared module names
 */
record TypeScriptSettings(
    SettingsByVersion settings,
    @Nullable ConfigChoice loaded,
    @Nullable BiFunction<Url, CompilerVersion, ChooseConfig> configFor,
    boolean configVariesByFile,
    @Nullable CompilerVersion version,
    @Nullable ImportMode mode,
    AmbientModules ambient) {}
