package dev.resolvent.typescript.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a strategy does in one mode.
 *
 * @param label what a trace calls the two
 * @param conditions those that match besides "default"
 * @param readsExports whether the {@code exports} of installed packages count
 * @param readsImports whether {@code imports} count
 * @param knowsOwnName whether a package may import itself by name
 * @param needsFullPaths whether, as in Node.js's {@code import}, no extension or index is implied
 */
public record ModeRules(
    String label,
    List<String> conditions,
    boolean readsExports,
    boolean readsImports,
    boolean knowsOwnName,
    boolean needsFullPaths) {

  static ModeRules of(
      CompilerOptions options, ModuleResolution strategy, @Nullable ImportMode given) {
    // Being told a mode is what makes node10 read exports, as for a resolution-mode attribute.
    if (strategy == ModuleResolution.CLASSIC
        || (strategy == ModuleResolution.NODE10 && given == null)) {
      return new ModeRules(strategy.toString(), List.of(), false, false, false, false);
    }
    boolean isBundler = strategy == ModuleResolution.BUNDLER;
    ImportMode mode = given != null ? given : isBundler ? ImportMode.IMPORT : ImportMode.REQUIRE;
    List<String> conditions = new ArrayList<>(List.of(mode.toString(), "types"));
    if (!isBundler) conditions.add("node");
    conditions.addAll(options.words(Option.CUSTOM_CONDITIONS));
    conditions.removeIf(String::isEmpty);
    return new ModeRules(
        strategy + " " + mode,
        List.copyOf(conditions),
        !isBundler || options.flag(Option.RESOLVE_PACKAGE_JSON_EXPORTS, true),
        !isBundler || options.flag(Option.RESOLVE_PACKAGE_JSON_IMPORTS, true),
        true,
        mode == ImportMode.IMPORT && strategy.followsNode());
  }
}
