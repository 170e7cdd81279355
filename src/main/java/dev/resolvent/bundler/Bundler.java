package dev.resolvent.bundler;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.stack.StackMachine;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.node.map.PackageMap;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.typescript.config.ChooseConfig;
import dev.resolvent.typescript.config.ConfigLoader;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules of bundlers: aliases, {@code browser} fields, any extension, and queries. The options
 * have the names and meanings of webpack's {@code resolve} section.
 *
 * <pre>{@code
 * Algorithm web = Bundler.browser();
 * Algorithm withAlias = Bundler.browserBuilder().alias(Map.of("@", "/app/src")).build();
 * }</pre>
 *
 * <p>A result keeps the query and the fragment of its import. A module that is set to {@code false}
 * resolves to {@code empty:}.
 */
public final class Bundler implements Algorithm {
  private final BundlerSettings options;
  private final Set<String> conditions;

  private Bundler(BundlerSettings options, Set<String> conditions) {
    this.options = options;
    this.conditions = Set.copyOf(conditions);
  }

  /** The rules for a JavaScript or TypeScript application that is built for browsers. */
  public static Bundler browser() {
    return browserBuilder().build();
  }

  /** The rules for a JavaScript or TypeScript application that is built for Node.js. */
  public static Bundler node() {
    return nodeBuilder().build();
  }

  /**
   * Starts from the defaults of enhanced-resolve, which match no condition and know no TypeScript.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from {@link #browser()}. */
  public static Builder browserBuilder() {
    return application()
        .aliasFields("browser")
        .mainFields("browser", "module", "main")
        .conditionNames("browser", "import", "module");
  }

  /** Starts from {@link #node()}. */
  public static Builder nodeBuilder() {
    return application()
        .mainFields("module", "main")
        .conditionNames("node", "import", "module")
        .builtinModules(true);
  }

  private static Builder application() {
    Map<String, List<String>> sources = new LinkedHashMap<>();
    sources.put(".js", List.of(".js", ".ts", ".tsx"));
    sources.put(".jsx", List.of(".jsx", ".tsx"));
    sources.put(".mjs", List.of(".mjs", ".mts"));
    sources.put(".cjs", List.of(".cjs", ".cts"));
    Builder builder =
        builder()
            .extensions(".mjs", ".js", ".mts", ".ts", ".jsx", ".tsx", ".json")
            .extensionAlias(sources)
            .extensionAliasForExports(true)
            .owningTsconfig();
    // In these corners Vite does what an application's author expects, and webpack does not.
    builder.keepsExternalUrls = true;
    builder.queryIsPartOfSubpath = false;
    builder.targetSyntax = TargetSyntax.NODE;
    return builder;
  }

  /**
   * These rules for a call of {@code require}, which matches the condition "require" in place of
   * "import".
   */
  public Bundler forRequire() {
    Set<String> forRequire = new HashSet<>(conditions);
    forRequire.remove("import");
    forRequire.add("require");
    return new Bundler(options, forRequire);
  }

  @Override
  public Machine start(String specifier, Url parent) {
    return StackMachine.of(
        specifier, parent, new BundlerResolve(specifier, parent, options, conditions));
  }

  @Override
  public Url cacheKey(Url parent) {
    if (!parent.hasRootedPath()) return parent;
    return options.configVariesByFile() && !Paths.isInNodeModules(parent)
        ? parent
        : parent.directory();
  }

  /**
   * The options of enhanced-resolve. Each call replaces what an earlier one set. In a list of
   * strings, "..." stands for that earlier value, as it does in webpack.
   */
  public static final class Builder {
    private AliasTable alias = AliasTable.EMPTY;
    private AliasTable fallback = AliasTable.EMPTY;
    private List<ManifestField> aliasFields = List.of();
    private List<ManifestField> mainFields = List.of(ManifestField.named("main"));
    private List<String> mainFiles = List.of("index");
    private List<String> extensions = List.of(".js", ".json", ".node");
    private Map<String, List<String>> extensionAlias = Map.of();
    private boolean extensionAliasForExports;
    private @Nullable Boolean enforceExtension;
    private boolean fullySpecified;
    private List<String> conditionNames = List.of();
    private List<ManifestField> exportsFields = List.of(ManifestField.named("exports"));
    private List<ManifestField> importsFields = List.of(ManifestField.named("imports"));
    private List<String> modules = List.of("node_modules");
    private List<Url> roots = List.of();
    private List<Restriction> restrictions = List.of();
    private boolean preferRelative;
    private boolean preferAbsolute;
    private boolean symlinks = true;
    private boolean builtinModules;
    private Builtins builtins = Builtins.OF_NODE;
    private @Nullable Url packageMapFile;
    private @Nullable JsonValue givenPackageMap;
    private @Nullable BiFunction<Url, ConfigLoader, ChooseConfig> tsconfig;
    private boolean configVariesByFile;
    private boolean keepsExternalUrls;
    private boolean queryIsPartOfSubpath = true;
    private TargetSyntax targetSyntax = TargetSyntax.ENHANCED_RESOLVE;

    private Builder() {}

    /**
     * Specifiers to replace before anything is looked for. A key matches a name and its subpaths;
     * with a final "$" it matches only the name, and with a "*" any text. A value is a specifier,
     * an absolute path or a {@code file:} URL as a string, a list of those to try in turn, or
     * {@code false} for an empty module. Use a map that keeps its order, since the first key that
     * matches wins.
     *
     * @throws IllegalArgumentException if a value is none of these
     */
    public Builder alias(Map<String, ?> aliases) {
      alias = AliasTable.of("alias", aliases);
      return this;
    }

    /**
     * Like {@link #alias}, but only for specifiers that are not found otherwise.
     *
     * @throws IllegalArgumentException if a value is no target
     */
    public Builder fallback(Map<String, ?> aliases) {
      fallback = AliasTable.of("fallback", aliases);
      return this;
    }

    /**
     * The fields of a package.json, such as "browser", whose objects replace files and packages.
     */
    public Builder aliasFields(String... fields) {
      return aliasFields(ManifestField.unnested(fields));
    }

    /**
     * Like {@link #aliasFields(String...)}, with each field as the list of names that lead to it.
     */
    public Builder aliasFields(List<List<String>> fields) {
      aliasFields = ManifestField.spread(aliasFields, fields);
      return this;
    }

    /**
     * The fields of a package.json that name a directory's entry point, in order; "main" unless
     * set.
     */
    public Builder mainFields(String... fields) {
      return mainFields(ManifestField.unnested(fields));
    }

    /**
     * Like {@link #mainFields(String...)}, with each field as the list of names that lead to it.
     */
    public Builder mainFields(List<List<String>> fields) {
      mainFields = ManifestField.spread(mainFields, fields);
      return this;
    }

    /** The names of a directory's entry point, without their extensions; "index" unless set. */
    public Builder mainFiles(String... names) {
      mainFiles = spread(mainFiles, names);
      return this;
    }

    /** The extensions to try, with their dots; ".js", ".json" and ".node" unless set. */
    public Builder extensions(String... extensions) {
      this.extensions = spread(this.extensions, extensions);
      return this;
    }

    /**
     * For an extension that an import has, the ones to try in its place, such as ".ts" for ".js".
     */
    public Builder extensionAlias(Map<String, List<String>> extensions) {
      Map<String, List<String>> copy = new LinkedHashMap<>();
      extensions.forEach((written, tried) -> copy.put(written, List.copyOf(tried)));
      extensionAlias = copy;
      return this;
    }

    /**
     * Whether {@link #extensionAlias} also applies to the targets of a package's {@code exports}.
     */
    public Builder extensionAliasForExports(boolean applies) {
      extensionAliasForExports = applies;
      return this;
    }

    /**
     * Whether a name is tried only with an extension added; unless set, only if "" is among them.
     */
    public Builder enforceExtension(boolean enforce) {
      enforceExtension = enforce;
      return this;
    }

    /** Whether an import must name its file in full, as in Node.js's {@code import}. */
    public Builder fullySpecified(boolean fullySpecified) {
      this.fullySpecified = fullySpecified;
      return this;
    }

    /** The conditions that match besides {@code default}. */
    public Builder conditionNames(String... conditions) {
      conditionNames = spread(conditionNames, conditions);
      return this;
    }

    /** The fields that are read as a package's {@code exports}; the first that it has counts. */
    public Builder exportsFields(String... fields) {
      return exportsFields(ManifestField.unnested(fields));
    }

    /**
     * Like {@link #exportsFields(String...)}, with each field as the list of names that lead to it.
     */
    public Builder exportsFields(List<List<String>> fields) {
      exportsFields = ManifestField.spread(exportsFields, fields);
      return this;
    }

    /** The fields that are read as a package's {@code imports}; the first that it has counts. */
    public Builder importsFields(String... fields) {
      return importsFields(ManifestField.unnested(fields));
    }

    /**
     * Like {@link #importsFields(String...)}, with each field as the list of names that lead to it.
     */
    public Builder importsFields(List<List<String>> fields) {
      importsFields = ManifestField.spread(importsFields, fields);
      return this;
    }

    /**
     * Where packages are. A name such as "node_modules" is looked for in each directory above the
     * importing module. An absolute path or a {@code file:} URL is one directory.
     */
    public Builder modules(String... directories) {
      modules = spread(modules, directories);
      return this;
    }

    /**
     * The directories that a specifier which starts with "/" is tried in before the file system's
     * root.
     */
    public Builder roots(Url... directories) {
      roots = Stream.of(directories).map(Builder::asDirectory).toList();
      return this;
    }

    /** Takes only files that lie in all of these directories. */
    public Builder restrictions(Url... directories) {
      return restrictions(List.of(directories), List.of());
    }

    /** Takes only files in whose path an expression is found. */
    public Builder restrictions(Pattern expression) {
      return restrictions(List.of(), List.of(expression));
    }

    /** Takes only files that lie in all the directories, and whose path has all the expressions. */
    public Builder restrictions(List<Url> directories, List<Pattern> expressions) {
      restrictions =
          Stream.concat(
                  directories.stream().map(Builder::asDirectory).map(Restriction::toDirectory),
                  expressions.stream().map(Restriction::toPathsWith))
              .toList();
      return this;
    }

    /** Whether a bare specifier is tried as a relative path before it is taken for a package. */
    public Builder preferRelative(boolean prefer) {
      preferRelative = prefer;
      return this;
    }

    /** Whether an absolute path is tried as it is before it is tried in the {@link #roots}. */
    public Builder preferAbsolute(boolean prefer) {
      preferAbsolute = prefer;
      return this;
    }

    /** Whether a result has its symbolic links followed, as it has unless this is set to false. */
    public Builder symlinks(boolean follow) {
      symlinks = follow;
      return this;
    }

    /**
     * Whether Node.js's built-in modules resolve to {@code node:NAME}, unless an alias replaces
     * them.
     */
    public Builder builtinModules(boolean areKnown) {
      builtinModules = areKnown;
      return this;
    }

    /**
     * The version of Node.js, such as "26", whose {@link #builtinModules} are meant; 24 unless set.
     *
     * @throws IllegalArgumentException if the text is no version, or one before 18
     */
    public Builder builtinsOfVersion(String version) {
      builtins = Builtins.ofVersion(version);
      return this;
    }

    /**
     * Finds packages by one of Node.js's package maps, and not in the {@link #modules}.
     *
     * @throws IllegalArgumentException if the URL has an opaque path
     */
    public Builder packageMap(Url file) {
      packageMapFile = PackageMap.checkedPlace(file);
      givenPackageMap = null;
      return this;
    }

    /** Like {@link #packageMap(Url)}, as if the file held these "packages". It need not exist. */
    public Builder packageMap(Url file, Map<String, ?> packages) {
      packageMap(file);
      givenPackageMap = JsonValue.of(Map.of("packages", packages));
      return this;
    }

    /**
     * Applies the {@code paths}, {@code baseUrl} and {@code rootDirs} of a tsconfig outside
     * node_modules.
     */
    public Builder tsconfig(Url file) {
      requireNonNull(file, "file");
      tsconfig = (importer, loader) -> ChooseConfig.named(file, false, loader);
      configVariesByFile = false;
      return this;
    }

    /**
     * Like {@link #tsconfig}, but a project that the file references takes over for the modules in
     * its directory, if it has {@code paths}.
     */
    public Builder tsconfigWithReferences(Url file) {
      requireNonNull(file, "file");
      tsconfig = (importer, loader) -> ChooseConfig.namedOrReferenced(file, importer, loader);
      configVariesByFile = true;
      return this;
    }

    /** Like {@link #tsconfig}, with the config that owns each importing file. */
    public Builder owningTsconfig() {
      tsconfig = ChooseConfig::owning;
      configVariesByFile = true;
      return this;
    }

    private static List<String> spread(List<String> earlier, String[] given) {
      return Stream.of(given)
          .flatMap(item -> item.equals("...") ? earlier.stream() : Stream.of(item))
          .distinct()
          .toList();
    }

    private static Url asDirectory(Url url) {
      if (!url.hasRootedPath()) throw new IllegalArgumentException(url + " cannot be a directory");
      return FilePaths.canonical(url).asDirectory();
    }

    private List<String> suffixes() {
      boolean enforces = enforceExtension != null ? enforceExtension : extensions.contains("");
      return Stream.concat(enforces ? Stream.empty() : Stream.of(""), extensions.stream())
          .map(PercentEncoding.FILE_PATH::encode)
          .distinct()
          .toList();
    }

    private @Nullable Function<Url, ChooseConfig> configChooser() {
      BiFunction<Url, ConfigLoader, ChooseConfig> chooser = tsconfig;
      if (chooser == null) return null;
      ConfigLoader loader = new ConfigLoader(CompilerOptions.NONE);
      return importer -> chooser.apply(importer, loader);
    }

    /** Makes the algorithm. */
    public Bundler build() {
      return new Bundler(
          new BundlerSettings(
              alias,
              fallback,
              aliasFields,
              mainFields,
              mainFiles,
              suffixes(),
              extensionAlias,
              extensionAliasForExports,
              fullySpecified,
              exportsFields,
              importsFields,
              ModuleFolders.of(modules),
              roots,
              restrictions,
              preferRelative,
              preferAbsolute,
              symlinks,
              builtinModules ? builtins : new Builtins(Set.of()),
              packageMapFile == null
                  ? null
                  : PackageMap.forBundler(packageMapFile, givenPackageMap, symlinks),
              configChooser(),
              configVariesByFile,
              keepsExternalUrls,
              queryIsPartOfSubpath,
              targetSyntax),
          Set.copyOf(conditionNames));
    }
  }
}
