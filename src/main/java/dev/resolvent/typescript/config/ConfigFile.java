package dev.resolvent.typescript.config;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Limits;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.manifest.text.JsonReader;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.typescript.options.ConfigPath;
import dev.resolvent.typescript.options.Option;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.typescript.options.Value;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One tsconfig, parsed, without the files that it extends. */
final class ConfigFile {
  private static final JsonReader<JsonValue> READER = JsonFiles.lenient();
  private static final String OPTIONS = "compilerOptions";

  final Url url;
  final String text;
  final CompilerOptions options;
  final List<String> bases;
  final List<Url> references;
  final List<String> warnings = new ArrayList<>();

  // Each is null unless the file has it.
  final @Nullable List<ConfigPath> files;
  final @Nullable List<ConfigPath> include;
  final @Nullable List<ConfigPath> exclude;

  /** The file, line and column of {@code extends}. */
  final String placeOfExtends;

  /**
   * Why the file cannot be used, or null. It is kept, as a file that does not apply may be broken.
   */
  @Nullable ResolveException fault;

  ConfigFile(Url url, String text, CompilerVersion version) {
    this.url = url;
    this.text = text;
    JsonObject root = parse();
    placeOfExtends = root.get("extends") == null ? url.toString() : placeOf("extends");
    bases = readBases(root.get("extends"));
    options = readOptions(root.get(OPTIONS), version);
    references = readReferences(root.get("references"));
    files = readPaths(root, "files");
    include = readPaths(root, "include");
    exclude = readPaths(root, "exclude");
  }

  private JsonObject parse() {
    try {
      if (READER.isBlank(text)) return JsonObject.EMPTY;
      if (READER.readDocument(text) instanceof JsonObject root) return root;
      fault = invalid("a tsconfig must hold an object");
    } catch (JsonException e) {
      fault = ResolveException.unreadable(url, e);
    }
    return JsonObject.EMPTY;
  }

  private @Nullable List<ConfigPath> readPaths(JsonObject root, String key) {
    JsonValue value = root.get(key);
    if (value == null || value == JsonLiteral.NULL) return null;
    if (!isListOfStrings(value))
      warnings.add(placeOf(key) + ": \"" + key + "\" must be a list of strings");
    return value instanceof JsonArray list ? pathsOf(strings(list.items())) : null;
  }

  /** A reference names a tsconfig, or the directory that has a tsconfig.json. */
  private List<Url> readReferences(@Nullable JsonValue value) {
    if (value == null || value == JsonLiteral.NULL) return List.of();
    List<Url> tsconfigs = new ArrayList<>();
    List<JsonValue> items = value instanceof JsonArray list ? list.items() : List.of(value);
    for (JsonValue item : items) {
      String path = item instanceof JsonObject reference ? reference.string("path") : null;
      if (path == null || item == value) continue;
      Url place = FilePaths.asFile(Paths.join(url.directory(), checked(path)));
      tsconfigs.add(
          place.name().endsWith(".json") ? place : place.asDirectory().resolve("tsconfig.json"));
    }
    if (tsconfigs.size() < items.size()) {
      warnings.add(
          placeOf("references") + ": \"references\" must be a list of objects with a \"path\"");
    }
    return tsconfigs;
  }

  private String checked(String path) {
    Limits.checkLength(path.length(), path, url.toString());
    return path;
  }

  private List<String> readBases(@Nullable JsonValue value) {
    if (value == null) return List.of();
    List<JsonValue> items = value instanceof JsonArray array ? array.items() : List.of(value);
    List<String> names = strings(items);
    if (names.size() < items.size()) {
      warnings.add(placeOfExtends + ": \"extends\" must be a string or a list of strings");
    }
    return names;
  }

  private CompilerOptions readOptions(@Nullable JsonValue declared, CompilerVersion version) {
    Map<Option, Value> values = new EnumMap<>(Option.class);
    if (url.name().equals("jsconfig.json")) values.put(Option.ALLOW_JS, new Value.Flag(true));
    if (declared instanceof JsonObject members) {
      for (Option option : Option.values()) {
        JsonValue json = members.get(option.key());
        if (json == null) continue;
        Value value = read(option, json);
        if (value != null) values.put(option, value);
        else if (!version.has(RuleChange.MISFIT_OPTION_IS_IGNORED))
          values.put(option, new Value.Unset());
      }
    } else if (declared != null && declared != JsonLiteral.NULL) {
      warnings.add(placeOf(OPTIONS) + ": \"compilerOptions\" must be an object");
    }
    return new CompilerOptions(values);
  }

  /** Null if the value does not fit the option. As in tsc, a list loses only its misfits. */
  private @Nullable Value read(Option option, JsonValue json) {
    if (json == JsonLiteral.NULL) return new Value.Unset();
    Value value = convert(option, json);
    if (value == null || hasMisfits(json)) {
      String complaint =
          option.complaint(json instanceof JsonString string ? string.value() : json.toString());
      if (option == Option.MODULE_RESOLUTION) fault = invalid(complaint, OPTIONS, option.key());
      warnings.add(placeOf(OPTIONS, option.key()) + ": " + complaint);
    }
    return value;
  }

  private @Nullable Value convert(Option option, JsonValue json) {
    return switch (option.type()) {
      case FLAG -> json instanceof JsonLiteral ? new Value.Flag(json.isTruthy()) : null;
      case CHOICE -> json instanceof JsonString word ? option.choice(word.value()) : null;
      case WORD -> json instanceof JsonString word ? new Value.Words(List.of(word.value())) : null;
      case WORDS -> json instanceof JsonArray list ? new Value.Words(strings(list.items())) : null;
      case DIRECTORY -> json instanceof JsonString path ? places(List.of(path.value())) : null;
      case DIRECTORIES -> json instanceof JsonArray list ? places(strings(list.items())) : null;
      case PATHS ->
          json instanceof JsonObject map ? new Value.Patterns(map, url.directory()) : null;
    };
  }

  private static boolean hasMisfits(JsonValue json) {
    if (json instanceof JsonObject map) {
      return !map.toMap().values().stream().allMatch(ConfigFile::isListOfStrings);
    }
    return json instanceof JsonArray && !isListOfStrings(json);
  }

  private static boolean isListOfStrings(JsonValue json) {
    return json instanceof JsonArray list
        && list.items().stream().allMatch(JsonString.class::isInstance);
  }

  private Value places(List<String> paths) {
    return new Value.Places(pathsOf(paths));
  }

  private List<ConfigPath> pathsOf(List<String> paths) {
    return paths.stream().map(path -> new ConfigPath(url.directory(), checked(path))).toList();
  }

  private static List<String> strings(List<JsonValue> items) {
    List<String> strings = new ArrayList<>();
    for (JsonValue item : items) {
      if (item instanceof JsonString string) strings.add(string.value());
    }
    return strings;
  }

  private String placeOf(String... keys) {
    return url + ": " + READER.placeOf(text, keys);
  }

  private ResolveException invalid(String complaint, String... keys) {
    return new ResolveException(
        INVALID_PACKAGE_CONFIGURATION, "Cannot read " + placeOf(keys) + ": " + complaint);
  }
}
