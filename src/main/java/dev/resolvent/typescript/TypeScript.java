package dev.resolvent.typescript;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.stack.StackMachine;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.typescript.config.ChooseConfig;
import dev.resolvent.typescript.config.ConfigChoice;
import dev.resolvent.typescript.config.ConfigLoader;
import dev.resolvent.typescript.config.LoadersByVersion;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.typescript.options.ConfigPath;
import dev.resolvent.typescript.options.ImportMode;
import dev.resolvent.typescript.options.Option;
import dev.resolvent.typescript.options.SettingsByVersion;
import dev.resolvent.typescript.options.Value;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The module resolution of TypeScript 5.9, 6 and 7.
 *
 * <pre>{@code
 * Algorithm asInTheEditor = TypeScript.builder().owningTsconfig().installedVersion().build();
 * Algorithm byHand = TypeScript.builder().moduleResolution(Strategy.BUNDLER).baseUrl(src).build();
 * }</pre>
 */
public final class TypeScript implements Algorithm {
  private final TypeScriptSettings options;

  private TypeScript(TypeScriptSettings options) {
    this.options = options;
  }

  /**
   * Starts as tsc 5.9.3 does with no tsconfig and no options, which is with {@link
   * Strategy#NODE10}.
   */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Machine start(String specifier, Url parent) {
    return StackMachine.of(specifier, parent, new ResolveImport(specifier, parent, options));
  }

  @Override
  public Url cacheKey(Url parent) {
    // Beyond its directory, a file's extension can decide the mode and whether a wildcard applies.
    boolean isLikeItsNeighbours =
        parent.hasRootedPath()
            && !options.configVariesByFile()
            && options.ambient().isEmpty()
            && (options.mode() != null
                || Extensions.dependsOnPackage(ResolveImport.extensionOf(parent)));
    return isLikeItsNeighbours ? parent.directory() : parent;
  }

  /**
   * TypeScript's options, under their names in a tsconfig. Each call replaces what an earlier one
   * set, and wins over the tsconfig as an option on tsc's command line does.
   */
  public static final class Builder {
    private final Map<Option, Value> options = new EnumMap<>(Option.class);
    private @Nullable TsConfig loaded;
    private @Nullable BiFunction<Url, ConfigLoader, ChooseConfig> chooser;
    private boolean configVariesByFile;
    private @Nullable CompilerVersion version = CompilerVersion.DEFAULT;
    private @Nullable ImportMode mode;
    private List<String> ambientModules = List.of();

    private Builder() {}

    /** Takes options from a tsconfig that is loaded, so that no import asks for it again. */
    public Builder tsconfig(TsConfig config) {
      loaded = requireNonNull(config, "config");
      chooser = null;
      configVariesByFile = false;
      return this;
    }

    /**
     * Takes options from a tsconfig, or from the tsconfig.json in a directory. Each import asks the
     * host for its text, so a change takes effect as soon as the host knows of it.
     */
    public Builder tsconfig(Url file) {
      requireNonNull(file, "file");
      return chooseWith((importer, loader) -> ChooseConfig.named(file, true, loader), false);
    }

    /** Like {@link #tsconfig(Url)}, with the tsconfig.json nearest above each importing file. */
    public Builder nearestTsconfig() {
      return chooseWith(ChooseConfig::nearest, false);
    }

    /**
     * Like {@link #tsconfig(Url)}, with the config that owns each importing file, as TypeScript's
     * language server chooses it. A file that none owns takes the nearest one outside node_modules.
     */
    public Builder owningTsconfig() {
      return chooseWith(ChooseConfig::owning, true);
    }

    private Builder chooseWith(
        BiFunction<Url, ConfigLoader, ChooseConfig> chosen, boolean variesByFile) {
      loaded = null;
      chooser = chosen;
      configVariesByFile = variesByFile;
      return this;
    }

    /**
     * The version of TypeScript to follow, such as "6.0.3" or "7"; unless set, 5.9.3.
     *
     * @throws IllegalArgumentException if the text is no version
     */
    public Builder version(String version) {
      CompilerVersion parsed = CompilerVersion.parse(version);
      if (parsed == null)
        throw new IllegalArgumentException(Text.quoted(version) + " is no version such as 6.0.3");
      this.version = parsed;
      return this;
    }

    /** Follows the version of TypeScript that is installed for each importing file, or 5.9.3. */
    public Builder installedVersion() {
      version = null;
      return this;
    }

    /**
     * The mode of every import; unless set, that of an import declaration in the importing file.
     */
    public Builder mode(Mode mode) {
      this.mode = ImportMode.valueOf(requireNonNull(mode, "mode").name());
      return this;
    }

    /**
     * The names that {@code declare module} gives, such as "fs" or "*.css". An import that one
     * matches resolves to {@code ambient:} and that name.
     */
    public Builder ambientModules(String... names) {
      ambientModules = List.of(names);
      return this;
    }

    /** The strategy; unless set, the one that {@link #module} implies. */
    public Builder moduleResolution(Strategy strategy) {
      return words(Option.MODULE_RESOLUTION, strategy.toString());
    }

    /**
     * What imports are compiled to, such as "commonjs" or "NodeNext".
     *
     * @throws IllegalArgumentException if TypeScript knows no such kind
     */
    public Builder module(String kind) {
      Value choice = Option.MODULE.choice(kind);
      if (choice == null) throw new IllegalArgumentException(Option.MODULE.complaint(kind));
      return set(Option.MODULE, choice);
    }

    /** The directory that names are looked for in before node_modules. */
    public Builder baseUrl(Url directory) {
      return directories(Option.BASE_URL, directory);
    }

    /**
     * The paths to try for each pattern. They start from {@link #baseUrl} if that is set, and else
     * from {@code directory}. Use a map that keeps its order: it decides among equal prefixes.
     */
    public Builder paths(Url directory, Map<String, List<String>> patterns) {
      return set(
          Option.PATHS,
          new Value.Patterns((JsonObject) JsonValue.of(patterns), asDirectory(directory)));
    }

    /** Directories that relative imports see as one. */
    public Builder rootDirs(Url... directories) {
      return directories(Option.ROOT_DIRS, directories);
    }

    /** Directories of declarations to look in after node_modules. */
    public Builder typeRoots(Url... directories) {
      return directories(Option.TYPE_ROOTS, directories);
    }

    /** What to try before a file's extension, such as ".ios" and "". */
    public Builder moduleSuffixes(String... suffixes) {
      return words(Option.MODULE_SUFFIXES, suffixes);
    }

    /** Conditions that match besides the strategy's own. */
    public Builder customConditions(String... conditions) {
      return words(Option.CUSTOM_CONDITIONS, conditions);
    }

    /** Whether JSON files are found. */
    public Builder resolveJsonModule(boolean resolve) {
      return set(Option.RESOLVE_JSON_MODULE, new Value.Flag(resolve));
    }

    /** Whether {@link Strategy#BUNDLER} reads {@code exports}; as in tsc, no other heeds this. */
    public Builder resolvePackageJsonExports(boolean resolve) {
      return set(Option.RESOLVE_PACKAGE_JSON_EXPORTS, new Value.Flag(resolve));
    }

    /** Whether {@link Strategy#BUNDLER} reads {@code imports}; as in tsc, no other heeds this. */
    public Builder resolvePackageJsonImports(boolean resolve) {
      return set(Option.RESOLVE_PACKAGE_JSON_IMPORTS, new Value.Flag(resolve));
    }

    /**
     * Whether the project's own JavaScript counts as its TypeScript does, in a self-reference and
     * against an ambient wildcard. As in tsc, JavaScript files are found either way.
     */
    public Builder allowJs(boolean allow) {
      return set(Option.ALLOW_JS, new Value.Flag(allow));
    }

    /** Whether a file such as "a.d.css.ts" wins over an ambient wildcard. */
    public Builder allowArbitraryExtensions(boolean allow) {
      return set(Option.ALLOW_ARBITRARY_EXTENSIONS, new Value.Flag(allow));
    }

    /** Whether a library's file keeps the symbolic links that it was found through. */
    public Builder preserveSymlinks(boolean preserve) {
      return set(Option.PRESERVE_SYMLINKS, new Value.Flag(preserve));
    }

    /** Where compiled files go. The project's own targets in there lead to their sources. */
    public Builder outDir(Url directory) {
      return directories(Option.OUT_DIR, directory);
    }

    /** Where declarations go. The project's own targets in there lead to their sources. */
    public Builder declarationDir(Url directory) {
      return directories(Option.DECLARATION_DIR, directory);
    }

    /** The directory of sources that {@link #outDir} and {@link #declarationDir} mirror. */
    public Builder rootDir(Url directory) {
      return directories(Option.ROOT_DIR, directory);
    }

    private Builder words(Option option, String... words) {
      return set(option, new Value.Words(List.of(words)));
    }

    private Builder directories(Option option, Url... directories) {
      List<ConfigPath> places = new ArrayList<>();
      for (Url directory : directories) places.add(new ConfigPath(asDirectory(directory), "./"));
      return set(option, new Value.Places(places));
    }

    private static Url asDirectory(Url url) {
      if (!url.hasRootedPath()) throw new IllegalArgumentException(url + " cannot be a directory");
      return FilePaths.canonical(url).asDirectory();
    }

    private Builder set(Option option, Value value) {
      options.put(option, value);
      return this;
    }

    /** Makes the algorithm. */
    public TypeScript build() {
      CompilerOptions own = new CompilerOptions(options);
      LoadersByVersion loaders = new LoadersByVersion(own);
      BiFunction<Url, ConfigLoader, ChooseConfig> chosen = chooser;
      ConfigChoice given = loaded == null ? null : loaded.choice();
      return new TypeScript(
          new TypeScriptSettings(
              given == null
                  ? new SettingsByVersion(own, null)
                  : new SettingsByVersion(
                      given.project().options().overriddenBy(own), given.project().url()),
              given,
              chosen == null
                  ? null
                  : (importer, followed) -> chosen.apply(importer, loaders.under(followed)),
              configVariesByFile,
              version,
              mode,
              new AmbientModules(ambientModules)));
    }
  }
}
