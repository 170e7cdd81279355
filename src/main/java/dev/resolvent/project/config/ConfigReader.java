package dev.resolvent.project.config;

import dev.resolvent.machine.stack.MeteredPattern;
import dev.resolvent.project.config.ConfigValue.Constant;
import dev.resolvent.project.config.ConfigValue.Location;
import dev.resolvent.project.config.ConfigValue.RegExpValue;
import dev.resolvent.project.config.ConfigValue.StringValue;
import dev.resolvent.project.config.ConfigValue.Table;
import dev.resolvent.project.config.ConfiguredAlias.Matching;
import dev.resolvent.project.config.ConfiguredAlias.Name;
import dev.resolvent.project.config.ConfiguredAlias.Reach;
import dev.resolvent.scan.token.Token;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Collects the settings that bear on imports, wherever in a package's configs they stand. */
final class ConfigReader {
  /** A larger file is a bundle or a table of data, whatever it is called. */
  private static final int MOST_BYTES = 1 << 20;

  private static final int MOST_ALIASES = 10_000;
  private static final String ROOT_DIR = "<rootDir>";

  /** The tools whose config describes how the package's own sources are built. */
  private static final Set<String> BUILD_TOOLS =
      Set.of("astro", "nuxt", "rsbuild", "rspack", "svelte", "vite", "vue", "webpack");

  private final Url directory;
  private final List<ConfiguredAlias> aliases = new ArrayList<>();
  private final Set<String> extensions = new LinkedHashSet<>();
  private final Set<String> conditions = new LinkedHashSet<>();
  private final Set<Url> moduleFolders = new LinkedHashSet<>();
  private final Set<Url> loadPaths = new LinkedHashSet<>();
  private final Set<Url> siteRoots = new LinkedHashSet<>();
  private final Set<String> externals = new LinkedHashSet<>();
  private final Set<String> pluginStrings = new LinkedHashSet<>();

  private boolean leavesUrls;

  ConfigReader(Url directory) {
    this.directory = directory;
  }

  void read(Url config, byte @Nullable [] source) {
    if (source != null && source.length <= MOST_BYTES)
      new OneConfig(config, new ConfigTokens(source)).read();
  }

  BuildConfig result() {
    return new BuildConfig(
        List.copyOf(aliases),
        List.copyOf(extensions),
        List.copyOf(conditions),
        List.copyOf(moduleFolders),
        List.copyOf(loadPaths),
        List.copyOf(siteRoots),
        List.copyOf(externals),
        List.copyOf(pluginStrings),
        leavesUrls);
  }

  private final class OneConfig {
    private final Url config;
    private final String tool;
    private final ConfigTokens tokens;
    private final ConfigEvaluator evaluator;

    /** What Jest's "<rootDir>" stands for. */
    private Url rootDir;

    OneConfig(Url config, ConfigTokens tokens) {
      this.config = config;
      this.tool = BuildConfig.stemOf(config.name());
      this.tokens = tokens;
      this.evaluator = new ConfigEvaluator(tokens, new PathFunctions(config, directory));
      this.rootDir = config.directory();
    }

    void read() {
      boolean definesModules = false;
      for (int at = 0; at < tokens.size(); at++) {
        definesModules |=
            tokens.name(at).equals("resolveId") || tokens.name(at).equals("onResolve");
        if (!tokens.name(at).equals("rootDir") || !isAssigned(at)) continue;
        for (Url folder : folders(evaluator.at(at + 2), config.directory())) rootDir = folder;
      }
      for (int at = 0; at < tokens.size(); at++) {
        if (definesModules && tokens.kind(at) == Token.STRING) pluginStrings.add(tokens.text(at));
        if (isAssigned(at)) readSetting(at, at + 2);
        else if (tokens.name(at).equals("alias")) readChangesToAliases(at);
        else if (isShorthand(at)) readSetting(at, at);
        else if (isCall(at + 1, "push") || isCall(at + 1, "add")) readSetting(at, at + 4);
      }
    }

    private boolean isAssigned(int at) {
      return tokens.kind(at + 1) == ':' || tokens.kind(at + 1) == '=';
    }

    private boolean isShorthand(int at) {
      return (tokens.kind(at - 1) == '{' || tokens.kind(at - 1) == ',')
          && (tokens.kind(at + 1) == '}' || tokens.kind(at + 1) == ',')
          && Token.isWord(tokens.kind(at));
    }

    private boolean isCall(int dot, String method) {
      return tokens.kind(dot) == '.'
          && tokens.text(dot + 1).equals(method)
          && tokens.kind(dot + 2) == '(';
    }

    /** The name of the member, or of the function, whose value holds a setting. */
    private String ownerOf(int setting) {
      return tokens.name(
          tokens.kind(setting - 1) == '.' ? setting - 2 : tokens.holder(setting) - 2);
    }

    private void readSetting(int setting, int value) {
      String owner = ownerOf(setting);
      boolean isOfResolver =
          owner.equals("resolve") || owner.equals("nodeResolve") || owner.equals("resolver");
      switch (tokens.name(setting)) {
        case "alias", "aliases" -> addAliases(evaluator.at(value), reachOf(setting));
        case "entries" -> {
          if (owner.equals("alias")) addAliases(evaluator.at(value), Reach.TOOL);
        }
        case "fallback", "extraNodeModules" -> {
          if (isOfResolver) addAliases(evaluator.at(value), Reach.TOOL);
        }
        case "moduleNameMapper" -> addMappers(evaluator.at(value));
        case "extensions" -> {
          if (isOfResolver) addExtensions(evaluator.at(value));
        }
        case "resolveExtensions", "moduleFileExtensions", "sourceExts" ->
            addExtensions(evaluator.at(value));
        case "conditions", "conditionNames" -> {
          if (isOfResolver) conditions.addAll(texts(evaluator.at(value)));
        }
        case "modules" -> {
          if (isOfResolver) addModuleFolders(evaluator.at(value));
        }
        case "modulePaths", "moduleDirectories" -> addModuleFolders(evaluator.at(value));
        case "loadPaths", "includePaths" ->
            loadPaths.addAll(folders(evaluator.at(value), directory));
        case "paths" -> {
          if (owner.startsWith("less")) loadPaths.addAll(folders(evaluator.at(value), directory));
        }
        case "root", "publicDir" -> addRoots(evaluator.at(value), setting);
        // The option of webpack's css-loader is false, or has a filter.
        case "url" -> leavesUrls |= owner.equals("options") && !tokens.text(value).equals("true");
        case "processCssUrls" -> leavesUrls |= evaluator.at(value) == Constant.FALSE;
        case "external", "externals", "remotes" -> addExternals(evaluator.at(value));
        default -> {}
      }
    }

    private Reach reachOf(int setting) {
      String owner = ownerOf(setting);
      boolean isOfBuild =
          (owner.equals("resolve") || owner.equals("kit"))
              && !ownerOf(tokens.holder(setting) - 2).equals("test");
      return isOfBuild && BUILD_TOOLS.contains(tool) ? Reach.BUILD : Reach.TOOL;
    }

    /** Reads {@code alias.set("a", b)}, {@code alias["a"] = b} and {@code alias.a = b}. */
    private void readChangesToAliases(int alias) {
      int at = alias + 1;
      for (; isCall(at, "set"); at = tokens.after(at + 2))
        addNamed(tokens.name(at + 3), evaluator.at(at + 5), Reach.TOOL);
      int equals = tokens.kind(at) == '[' ? at + 3 : tokens.kind(at) == '.' ? at + 2 : -1;
      if (tokens.kind(equals) == '=')
        addNamed(tokens.name(at + 1), evaluator.at(equals + 1), Reach.TOOL);
      if (isCall(at, "push")) addAliases(evaluator.at(at + 3), Reach.TOOL);
    }

    private void addAliases(ConfigValue value, Reach reach) {
      for (ConfigValue item : value.asList()) {
        if (!(item instanceof Table table)) continue;
        ConfigValue find = table.members().get("find");
        ConfigValue replacement = table.members().getOrDefault("replacement", Constant.UNKNOWN);
        if (find instanceof StringValue name) addNamed(name.text(), replacement, reach);
        else if (find instanceof RegExpValue regex)
          addMatching(regex.source(), false, replacement, reach);
        else if (find == null)
          table.members().forEach((name, target) -> addNamed(name, target, reach));
      }
    }

    private void addNamed(String name, ConfigValue target, Reach reach) {
      // Babel's module-resolver takes a key that starts with "^" for a regular expression.
      if (name.startsWith("^")) addMatching(name, false, target, reach);
      else if (!name.isEmpty()) add(new Name(name), target, reach);
    }

    private void addMappers(ConfigValue value) {
      if (!(value instanceof Table table)) return;
      table
          .members()
          .forEach(
              (source, target) -> {
                // A mapper such as "\\.css$" would hide every missing sheet, so only tests get it.
                boolean namesAPrefix = source.matches("(?s)\\^?([\\w@~#]|\\\\\\$).*");
                addMatching(source, true, target, namesAPrefix ? Reach.TOOL : Reach.TESTS);
              });
    }

    private void addMatching(
        String source, boolean replacesWhole, ConfigValue target, Reach reach) {
      try {
        add(
            new Matching(
                new MeteredPattern(Pattern.compile(source), "an alias in " + config),
                replacesWhole),
            target,
            reach);
      } catch (PatternSyntaxException onlyJavaScriptReadsIt) {
        // The imports that need this alias are reported, with the advice to pass it as an option.
      }
    }

    private void add(ConfiguredAlias.Key key, ConfigValue target, Reach reach) {
      List<ConfigValue> targets = new ArrayList<>();
      for (ConfigValue item : target.asList()) targets.add(withRootDir(item));
      if (aliases.size() < MOST_ALIASES)
        aliases.add(new ConfiguredAlias(key, targets, config, reach));
    }

    private ConfigValue withRootDir(ConfigValue value) {
      if (!(value instanceof StringValue words) || !words.text().startsWith(ROOT_DIR)) return value;
      return new Location(
          FilePaths.resolve(rootDir, "./" + words.text().substring(ROOT_DIR.length())), false);
    }

    private void addExtensions(ConfigValue value) {
      for (String text : texts(value)) {
        String extension = text.startsWith(".") ? text : "." + text;
        if (extension.matches("(\\.\\w+)+")) extensions.add(extension);
      }
    }

    private void addModuleFolders(ConfigValue value) {
      for (Url folder : folders(value, directory)) {
        if (!FilePaths.isNodeModules(folder)) moduleFolders.add(folder);
      }
    }

    private void addRoots(ConfigValue value, int setting) {
      if (tool.contains("babel") || config.name().startsWith(".babelrc")) {
        addModuleFolders(value);
      } else if (BUILD_TOOLS.contains(tool) && tokens.holder(setting) >= 0) {
        // Vite's "publicDir" starts from its "root".
        for (Url root : List.copyOf(siteRoots)) siteRoots.addAll(folders(value, root));
        siteRoots.addAll(folders(value, directory));
      }
    }

    private void addExternals(ConfigValue value) {
      externals.addAll(texts(value));
      for (ConfigValue item : value.asList()) {
        if (item instanceof Table table) externals.addAll(table.members().keySet());
      }
    }

    private List<Url> folders(ConfigValue value, Url base) {
      List<Url> folders = new ArrayList<>();
      for (ConfigValue item : value.asList()) {
        if (withRootDir(item) instanceof Location path) folders.add(path.url().asDirectory());
        else if (item instanceof StringValue path)
          folders.add(FilePaths.resolve(base, path.text()).asDirectory());
      }
      return folders;
    }
  }

  private static List<String> texts(ConfigValue value) {
    List<String> texts = new ArrayList<>();
    for (ConfigValue item : value.asList()) {
      if (item instanceof StringValue words && !words.text().equals("...")) texts.add(words.text());
    }
    return texts;
  }
}
