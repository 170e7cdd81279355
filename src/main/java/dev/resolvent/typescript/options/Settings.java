package dev.resolvent.typescript.options;

import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A project's options in the form that a search reads, worked out once for all its imports. */
public record Settings(
    CompilerVersion version,
    ModuleResolution strategy,
    Modes modes,
    @Nullable Url baseUrl,
    @Nullable PathMap paths,
    List<Url> rootDirs,
    List<Url> typeRoots,
    List<String> encodedSuffixes,
    Outputs outputs,
    boolean resolvesJson,
    boolean allowsJs,
    boolean allowsArbitraryExtensions,
    boolean preservesSymlinks,
    List<String> warnings) {

  /** {@code tsconfig} is the outermost file that the options came from, if any did. */
  public static Settings of(
      CompilerOptions options, @Nullable Url tsconfig, CompilerVersion version) {
    Url home = tsconfig == null ? null : tsconfig.directory();
    ModuleResolution strategy = options.strategy(version);
    Url baseUrl = options.directory(Option.BASE_URL, home);
    Value.Patterns paths = options.paths();
    List<String> suffixes = options.words(Option.MODULE_SUFFIXES);
    return new Settings(
        version,
        strategy,
        new Modes(options, version),
        baseUrl,
        paths == null
            ? null
            : new PathMap(
                "paths", paths.map(), baseUrl == null ? paths.declaredIn() : baseUrl, home),
        options.directories(Option.ROOT_DIRS, home),
        options.directories(Option.TYPE_ROOTS, home),
        suffixes.isEmpty()
            ? List.of("")
            : suffixes.stream().map(PercentEncoding.FILE_PATH::encode).toList(),
        Outputs.of(options, tsconfig, version),
        options.flag(
            Option.RESOLVE_JSON_MODULE, impliesJson(strategy, options.moduleKind(version))),
        options.allowsJs(),
        options.flag(Option.ALLOW_ARBITRARY_EXTENSIONS, false),
        options.flag(Option.PRESERVE_SYMLINKS, false),
        options.refusedBy(version).stream()
            .map(warning -> tsconfig == null ? warning : tsconfig + ": " + warning)
            .toList());
  }

  private static boolean impliesJson(ModuleResolution strategy, String moduleKind) {
    if (strategy == ModuleResolution.CLASSIC) return false;
    return strategy == ModuleResolution.BUNDLER
        || moduleKind.equals("node20")
        || moduleKind.equals("nodenext");
  }

  /** Whether a file is only ever looked for under its own name. */
  public boolean hasNoSuffixes() {
    return encodedSuffixes.size() == 1 && encodedSuffixes.get(0).isEmpty();
  }
}
