package dev.resolvent.bundler;

import dev.resolvent.typescript.config.ChooseConfig;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The options of one {@link Bundler}, which its builder describes.
 *
 * @param suffixes what is added to a name, in order: "" unless an extension is enforced, and each
 *     extension
 * @param configFor makes the frame that chooses an importing file's tsconfig; null if none is read
 * @param goesByFileName whether that choice can differ between the files of a directory
 * @param isLenient whether, as in the presets, URLs are left as they are and a query may follow any
 *     export
 */
record BundlerSettings(
    AliasTable alias,
    AliasTable fallback,
    List<String> aliasFields,
    List<String> mainFields,
    List<String> mainFiles,
    List<String> suffixes,
    Map<String, List<String>> extensionAlias,
    boolean fullySpecified,
    Set<String> conditions,
    List<String> exportsFields,
    List<String> importsFields,
    List<ModuleFolders> modules,
    List<Url> roots,
    List<Predicate<Url>> restrictions,
    boolean preferRelative,
    boolean preferAbsolute,
    boolean symlinks,
    boolean builtinModules,
    @Nullable Function<Url, ChooseConfig> configFor,
    boolean goesByFileName,
    boolean isLenient) {
  BundlerSettings withConditions(Set<String> others) {
    return new BundlerSettings(
        alias,
        fallback,
        aliasFields,
        mainFields,
        mainFiles,
        suffixes,
        extensionAlias,
        fullySpecified,
        others,
        exportsFields,
        importsFields,
        modules,
        roots,
        restrictions,
        preferRelative,
        preferAbsolute,
        symlinks,
        builtinModules,
        configFor,
        goesByFileName,
        isLenient);
  }
}
