package dev.resolvent.typescript.config;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.manifest.text.JsonReader;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.ConfigPath;
import dev.resolvent.typescript.options.Option;
import dev.resolvent.typescript.options.Value;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One tsconfig, parsed, without the files that it extends. Only the same parse equals it. */
final class ConfigFile {
  private static final JsonReader<JsonValue> READER = JsonFiles.lenient();
  private static final String OPTIONS = "compilerOptions";

  final Url url;
  final String text;
  final CompilerOptions options;
  final List<String> bases;
  final List<String> warnings = new ArrayList<>();

  /** The file, line and column of {@code extends}. */
  final String placeOfExtends;

  /** Throws if the text is malformed or names an unknown strategy. */
  ConfigFile(Url url, String text) {
    this.url = url;
    this.text = text;
    JsonObject root = parse();
    placeOfExtends = root.get("extends") == null ? url.toString() : placeOf("extends");
    bases = readBases(root.get("extends"));
    options = readOptions(root.get(OPTIONS));
  }

  private JsonObject parse() {
    try {
      if (READER.isBlank(text)) return JsonObject.EMPTY;
      if (READER.readDocument(text) instanceof JsonObject root) return root;
    } catch (JsonException e) {
      throw ResolveException.unreadable(url, e);
    }
    throw invalid("a tsconfig must hold an object");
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

  private CompilerOptions readOptions(@Nullable JsonValue declared) {
    Map<Option, Value> values = new EnumMap<>(Option.class);
    if (url.name().equals("jsconfig.json")) values.put(Option.ALLOW_JS, new Value.Flag(true));
    if (declared instanceof JsonObject members) {
      for (Option option : Option.values()) {
        JsonValue json = members.get(option.key());
        if (json != null) values.put(option, read(option, json));
      }
    } else if (declared != null && declared != JsonLiteral.NULL) {
      warnings.add(placeOf(OPTIONS) + ": \"compilerOptions\" must be an object");
    }
    return new CompilerOptions(values);
  }

  /** As in tsc, a value that does not fit unsets the option, and a list loses only its misfits. */
  private Value read(Option option, JsonValue json) {
    if (json == JsonLiteral.NULL) return new Value.Unset();
    Value value = convert(option, json);
    if (value == null || hasMisfits(json)) {
      String complaint =
          option.complaint(json instanceof JsonString string ? string.value() : json.toString());
      if (option == Option.MODULE_RESOLUTION) throw invalid(complaint, OPTIONS, option.key());
      warnings.add(placeOf(OPTIONS, option.key()) + ": " + complaint);
    }
    return value == null ? new Value.Unset() : value;
  }

  private @Nullable Value convert(Option option, JsonValue json) {
    return switch (option.type()) {
      case FLAG -> json instanceof JsonLiteral ? new Value.Flag(json.isTruthy()) : null;
      case CHOICE -> json instanceof JsonString word ? option.choice(word.value()) : null;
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
    return new Value.Places(
        paths.stream().map(path -> new ConfigPath(url.directory(), path)).toList());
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
