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
 * @param readsRootImports whether an import may start with "#/"
 * @param knowsOwnName whether a package may import itself by name
 * @param needsFullPaths whether, as in Node.js's {@code import}, no extension or index is implied
 */
public record ModeRules(
    String label,
    List<String> conditions,
    boolean readsExports,
    boolean readsImports,
    boolean readsRootImports,
    boolean knowsOwnName,
    boolean needsFullPaths) {

  static ModeRules of(
      CompilerOptions options, CompilerVersion version, @Nullable ImportMode given) {
    ModuleResolution strategy = options.strategy(version);
    // node10 reads exports only when it is given a mode, as a resolution-mode attribute does.
    if (strategy == ModuleResolution.CLASSIC
        || (strategy == ModuleResolution.NODE10 && given == null)) {
      return new ModeRules(strategy.toString(), List.of(), false, false, false, false, false);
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
        version.has(RuleChange.ROOT_IMPORTS) && strategy != ModuleResolution.NODE16,
        true,
        mode == ImportMode.IMPORT && strategy.followsNode());
  }
}
