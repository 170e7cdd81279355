package dev.resolvent.typescript.options;

import dev.resolvent.typescript.Mode;
import dev.resolvent.typescript.Strategy;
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
public record Rules(
    String label,
    List<String> conditions,
    boolean readsExports,
    boolean readsImports,
    boolean knowsOwnName,
    boolean needsFullPaths) {

  static Rules of(CompilerOptions options, Strategy strategy, @Nullable Mode given) {
    // Being told a mode is what makes node10 read exports, as for a resolution-mode attribute.
    if (strategy == Strategy.CLASSIC || (strategy == Strategy.NODE10 && given == null)) {
      return new Rules(strategy.toString(), List.of(), false, false, false, false);
    }
    boolean isBundler = strategy == Strategy.BUNDLER;
    Mode mode = given != null ? given : isBundler ? Mode.IMPORT : Mode.REQUIRE;
    List<String> conditions = new ArrayList<>(List.of(mode.toString(), "types"));
    if (!isBundler) conditions.add("node");
    conditions.addAll(options.words(Option.CUSTOM_CONDITIONS));
    conditions.removeIf(String::isEmpty);
    return new Rules(
        strategy + " " + mode,
        List.copyOf(conditions),
        !isBundler || options.flag(Option.RESOLVE_PACKAGE_JSON_EXPORTS, true),
        !isBundler || options.flag(Option.RESOLVE_PACKAGE_JSON_IMPORTS, true),
        true,
        mode == Mode.IMPORT && Modes.followsNode(strategy));
  }
}
