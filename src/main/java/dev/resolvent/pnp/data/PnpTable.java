package dev.resolvent.pnp.data;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a .pnp.cjs or a .pnp.data.json.
 *
 * @param owners the package that the files in a location belong to, by that location
 * @param topLevel the package that stands for the whole project
 * @param fallbacks where to look, in order, for what a package has not declared
 * @param ignored the paths that Plug'n'Play leaves alone, if there are any
 */
record PnpTable(
    Map<String, PnpPackage> owners,
    PnpPackage topLevel,
    List<Map<String, PnpPackage>> fallbacks,
    @Nullable IgnoredPaths ignored) {}
