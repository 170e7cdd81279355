package dev.resolvent.bundler;

import dev.resolvent.typescript.options.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What all the requests of one import share.
 *
 * @param options the algorithm's options
 * @param tsconfig the settings of the importing file's tsconfig, if one applies
 */
record ImportContext(BundlerSettings options, @Nullable Settings tsconfig) {}
