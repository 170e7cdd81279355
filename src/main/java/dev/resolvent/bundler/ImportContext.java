package dev.resolvent.bundler;

import dev.resolvent.typescript.options.Settings;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What all the requests of one import share.
 *
 * @param options the bundler's options
 * @param conditions the conditions that match for this kind of import
 * @param restrictions the tests that a file must pass to be the result
 * @param tsconfig the settings of the importing file's tsconfig, if one applies
 */
record ImportContext(
    BundlerSettings options,
    Set<String> conditions,
    List<Restriction> restrictions,
    @Nullable Settings tsconfig) {
  ImportContext withoutRestrictions() {
    return new ImportContext(options, conditions, List.of(), tsconfig);
  }
}
