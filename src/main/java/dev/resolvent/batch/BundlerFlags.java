package dev.resolvent.batch;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Turns the flags of the bundler rules, and the JSON file that one of them names, into batch
 * options.
 */
public final class BundlerFlags {
  private BundlerFlags() {}

  /**
   * Lays the flags over the file's options, and those over the preset for browsers. A file's
   * relative paths start from its own directory, and a flag's from the working directory.
   */
  public static JsonObject merge(
      Map<String, JsonValue> flags, Url workingDirectory, JsonObject file, Url fileDirectory) {
    Map<String, JsonValue> options = anchored(file.toMap(), fileDirectory);
    options.putIfAbsent("preset", new JsonString("browser"));
    anchored(flags, workingDirectory)
        .forEach(
            (name, value) -> {
              switch (name) {
                case "alias" -> options.merge(name, value, BundlerFlags::before);
                case "conditions" ->
                    options.put("conditionNames", added(options.get("conditionNames"), value));
                case "preserveSymlinks" -> options.put("symlinks", JsonLiteral.FALSE);
                default -> options.put(name, value);
              }
            });
    return JsonObject.of(options);
  }

  /**
   * On the command line, "false" is the empty module, and a key that is given again adds a target.
   */
  public static JsonValue aliases(List<String> pairs) {
    Map<String, List<JsonValue>> aliases = new LinkedHashMap<>();
    for (String pair : pairs) {
      int equals = pair.indexOf('=');
      if (equals <= 0)
        throw new ResolveException(
            INVALID_REQUEST, "--alias takes NAME=TARGET, not " + Text.quoted(pair));
      String target = pair.substring(equals + 1);
      aliases
          .computeIfAbsent(pair.substring(0, equals), unused -> new ArrayList<>())
          .add(target.equals("false") ? JsonLiteral.FALSE : new JsonString(target));
    }
    return JsonValue.of(aliases);
  }

  /** The first alias that matches wins, so those of the flags go first. */
  private static JsonValue before(JsonValue ofFile, JsonValue ofFlags) {
    if (!(ofFile instanceof JsonObject later)) return ofFlags;
    Map<String, JsonValue> all = ((JsonObject) ofFlags).toMap();
    later.toMap().forEach(all::putIfAbsent);
    return JsonObject.of(all);
  }

  private static JsonValue added(@Nullable JsonValue earlier, JsonValue more) {
    List<JsonValue> all =
        new ArrayList<>(
            earlier instanceof JsonArray list ? list.items() : List.of(new JsonString("...")));
    all.addAll(((JsonArray) more).items());
    return new JsonArray(all);
  }

  private static Map<String, JsonValue> anchored(Map<String, JsonValue> options, Url directory) {
    Map<String, JsonValue> anchored = new LinkedHashMap<>(options);
    anchored.replaceAll(
        (name, value) ->
            switch (name) {
              case "alias", "fallback" ->
                  value instanceof JsonObject aliases ? targets(aliases, directory) : value;
              case "modules" -> paths(value, directory, Paths::isRelative);
              case "roots", "restrictions", "tsconfig", "packageMap" -> places(value, directory);
              default -> value;
            });
    return anchored;
  }

  /** A place may stand alone, in a list, or as the "path" or "configFile" of an object. */
  private static JsonValue places(JsonValue value, Url directory) {
    if (value instanceof JsonArray list)
      return new JsonArray(list.items().stream().map(item -> places(item, directory)).toList());
    if (!(value instanceof JsonObject object))
      return paths(value, directory, path -> !path.equals("auto") && !path.startsWith("file:"));
    Map<String, JsonValue> members = object.toMap();
    for (String key : List.of("path", "configFile"))
      members.computeIfPresent(key, (unused, place) -> places(place, directory));
    return JsonObject.of(members);
  }

  private static JsonValue targets(JsonObject aliases, Url directory) {
    Map<String, JsonValue> anchored = aliases.toMap();
    anchored.replaceAll((key, target) -> paths(target, directory, Paths::isRelative));
    return JsonObject.of(anchored);
  }

  private static JsonValue paths(JsonValue value, Url directory, Predicate<String> isPath) {
    UnaryOperator<JsonValue> anchor =
        item ->
            item instanceof JsonString path && isPath.test(path.value())
                ? new JsonString(FilePaths.resolve(directory, path.value()).toString())
                : item;
    return value instanceof JsonArray list
        ? new JsonArray(list.items().stream().map(anchor).toList())
        : anchor.apply(value);
  }
}
