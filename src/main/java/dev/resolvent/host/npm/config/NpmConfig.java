package dev.resolvent.host.npm.config;

import static java.util.Objects.requireNonNullElse;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * npm's settings for one project. The caller's own come first, and then those of the environment,
 * the project's .npmrc, the user's, and a global file if one of those names it. It has no {@code
 * toString}, because it holds secrets.
 */
public final class NpmConfig {
  private static final String PREFIX = "npm_config_";
  private static final Pattern VARIABLE = Pattern.compile("(\\\\*+)\\$\\{([^${}?]++)(\\?)?}");

  private final Map<String, List<String>> settings = new HashMap<>();
  private final Map<String, String> environment;
  private final Function<Url, byte @Nullable []> files;
  private final Url project;

  /** {@code files} gives the bytes of a file, or null if there is none. */
  public NpmConfig(
      Map<String, String> given,
      Map<String, String> environment,
      Url project,
      Function<Url, byte @Nullable []> files) {
    this.environment = environment;
    this.files = files;
    this.project = project;
    given.forEach((key, value) -> settings.put(key, List.of(value)));
    // Of two spellings of a variable, npm prefers the one in lower case, which sorts last.
    for (Map.Entry<String, String> variable :
        new TreeMap<>(environment).descendingMap().entrySet()) {
      String name = variable.getKey();
      if (name.regionMatches(true, 0, PREFIX, 0, PREFIX.length()) && !variable.getValue().isEmpty())
        add(keyOfVariable(name.substring(PREFIX.length())), List.of(variable.getValue()));
    }
    addFile(".npmrc");
    addFile(requireNonNullElse(get("userconfig"), "~/.npmrc"));
    String global = get("globalconfig");
    if (global != null) addFile(global);
  }

  /** A key that starts with a registry's address is taken as it is written. */
  private static String keyOfVariable(String name) {
    if (name.startsWith("//") || name.isEmpty()) return name;
    return (name.charAt(0) + name.substring(1).replace('_', '-')).toLowerCase(Locale.ROOT);
  }

  private void addFile(String path) {
    byte[] bytes = read(path);
    if (bytes != null) Ini.parse(Text.decode(bytes)).forEach(this::add);
  }

  private void add(String key, List<String> values) {
    List<String> expanded = new ArrayList<>();
    for (String value : values) expanded.add(withVariables(value));
    settings.putIfAbsent(withVariables(key), expanded);
  }

  /** A variable that is not set stays as it is written, unless a question mark follows its name. */
  private String withVariables(String text) {
    if (!text.contains("${")) return text;
    return VARIABLE.matcher(text).replaceAll(use -> Matcher.quoteReplacement(valueOf(use)));
  }

  private String valueOf(MatchResult use) {
    int backslashes = use.group(1).length();
    String written = use.group().substring(backslashes);
    String value =
        backslashes % 2 == 1
            ? written
            : environment.getOrDefault(use.group(2), use.group(3) == null ? written : "");
    return "\\".repeat(backslashes / 2) + value;
  }

  /** The first variable that a value names and that is not set, or null. */
  static @Nullable String unsetVariableIn(String value) {
    Matcher use = VARIABLE.matcher(value);
    return use.find() ? use.group(2) : null;
  }

  /** The bytes of a file that a setting names, or null if there is none. */
  byte @Nullable [] read(String path) {
    String home =
        environment.getOrDefault(
            "HOME", environment.getOrDefault("USERPROFILE", System.getProperty("user.home")));
    return files.apply(
        FilePaths.resolve(project, path.startsWith("~/") ? home + path.substring(1) : path));
  }

  /** The value of a setting, or null if it is not set or is empty. */
  public @Nullable String get(String key) {
    List<String> values = all(key);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  /** As in npm, a switch that has a value is on unless that is "false" or "0". */
  public boolean isOn(String key) {
    String value = get(key);
    return value != null && !value.equals("false") && !value.equals("0");
  }

  Set<String> keys() {
    return settings.keySet();
  }

  List<String> all(String key) {
    List<String> values = new ArrayList<>(settings.getOrDefault(key, List.of()));
    values.removeAll(List.of("", "null"));
    return values;
  }

  Map<String, String> environment() {
    return environment;
  }
}
