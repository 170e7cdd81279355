package dev.resolvent.bundler;

import dev.resolvent.node.map.PackageMap;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.typescript.config.ChooseConfig;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The options of one {@link Bundler}, which its builder describes. The conditions are kept apart,
 * since they differ between an import and a call of {@code require}.
 *
 * @param suffixes what is added to a name, in order: "" unless an extension is enforced, and each
 *     extension
 * @param configFor makes the frame that chooses an importing file's tsconfig; null if none is read
 * @param configVariesByFile whether that choice can differ between the files of a directory
 * @param keepsExternalUrls whether an http:, https: or data: URL resolves to itself
 * @param queryIsPartOfSubpath whether the keys of {@code exports} and {@code imports} are matched
 *     with the query and the fragment, as in webpack, or without them, as in Vite
 * @param targetSyntax how odd targets in those maps are read
 */
record BundlerSettings(
    AliasTable alias,
    AliasTable fallback,
    List<ManifestField> aliasFields,
    List<ManifestField> mainFields,
    List<String> mainFiles,
    List<String> suffixes,
    Map<String, List<String>> extensionAlias,
    boolean extensionAliasForExports,
    boolean fullySpecified,
    List<ManifestField> exportsFields,
    List<ManifestField> importsFields,
    List<ModuleFolders> modules,
    List<Url> roots,
    List<Restriction> restrictions,
    boolean preferRelative,
    boolean preferAbsolute,
    boolean symlinks,
    Builtins builtins,
    @Nullable PackageMap packageMap,
    @Nullable Function<Url, ChooseConfig> configFor,
    boolean configVariesByFile,
    boolean keepsExternalUrls,
    boolean queryIsPartOfSubpath,
    TargetSyntax targetSyntax) {}
