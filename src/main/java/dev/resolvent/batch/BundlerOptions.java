package dev.resolvent.batch;

import static java.util.Objects.requireNonNull;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Reads the options of {@code bundler}. */
public final class BundlerOptions {
  private BundlerOptions() {}

  static Setup setUp(Fields options, FileSource files) {
    return new Setup(apply(options, preset(options)).build(), files.host());
  }

  /** Makes builders of the preset that some options name. */
  public static Supplier<Bundler.Builder> presetOf(JsonObject options) {
    return () -> preset(new Fields(options, "options."));
  }

  /** Gives a builder all of some options but their preset. */
  public static Consumer<Bundler.Builder> changesOf(JsonObject options) {
    return builder -> apply(new Fields(options, "options."), builder);
  }

  private static Bundler.Builder apply(Fields options, Bundler.Builder bundler) {
    options.ifGiven("alias", field -> bundler.alias(aliases(options, field)));
    options.ifGiven("fallback", field -> bundler.fallback(aliases(options, field)));
    options.ifGiven("aliasFields", field -> bundler.aliasFields(manifestFields(options, field)));
    options.ifGiven("mainFields", field -> bundler.mainFields(manifestFields(options, field)));
    options.ifGiven("mainFiles", field -> bundler.mainFiles(options.strings(field)));
    options.ifGiven("extensions", field -> bundler.extensions(options.strings(field)));
    options.ifGiven(
        "extensionAlias", field -> bundler.extensionAlias(extensionAliases(options, field)));
    options.ifGiven(
        "extensionAliasForExports", field -> bundler.extensionAliasForExports(options.flag(field)));
    options.ifGiven("enforceExtension", field -> bundler.enforceExtension(options.flag(field)));
    options.ifGiven("fullySpecified", field -> bundler.fullySpecified(options.flag(field)));
    options.ifGiven("conditionNames", field -> bundler.conditionNames(options.strings(field)));
    options.ifGiven(
        "exportsFields", field -> bundler.exportsFields(manifestFields(options, field)));
    options.ifGiven(
        "importsFields", field -> bundler.importsFields(manifestFields(options, field)));
    options.ifGiven(
        "modules",
        field -> bundler.modules(oneOrMore(options, field, requireNonNull(options.json(field)))));
    options.ifGiven("roots", field -> bundler.roots(places(options, field)));
    options.ifGiven("restrictions", field -> restrictions(bundler, options, field));
    options.ifGiven("preferRelative", field -> bundler.preferRelative(options.flag(field)));
    options.ifGiven("preferAbsolute", field -> bundler.preferAbsolute(options.flag(field)));
    options.ifGiven("symlinks", field -> bundler.symlinks(options.flag(field)));
    options.ifGiven("builtinModules", field -> bundler.builtinModules(options.flag(field)));
    options.ifGiven("nodeVersion", field -> bundler.builtinsOfVersion(options.string(field)));
    options.ifGiven("packageMap", field -> packageMap(bundler, options, field));
    options.ifGiven("tsconfig", field -> tsconfig(bundler, options, field));
    return bundler;
  }

  private static Bundler.Builder preset(Fields options) {
    String preset = options.has("preset") ? options.string("preset") : "none";
    return switch (preset) {
      case "browser" -> Bundler.browserBuilder();
      case "node" -> Bundler.nodeBuilder();
      case "none" -> Bundler.builder();
      default ->
          throw options.invalid(
              "preset", "must be browser, node or none, not " + Text.quoted(preset));
    };
  }

  /** A tsconfig is "auto", a file, or an object with a "configFile" and perhaps "references". */
  private static void tsconfig(Bundler.Builder bundler, Fields options, String field) {
    if (options.json(field) instanceof JsonObject) {
      Fields tsconfig = options.within(field);
      Url file = place(tsconfig.string("configFile"));
      JsonValue references = tsconfig.json("references");
      if (references == null) bundler.tsconfig(file);
      else if (references.equals(new JsonString("auto"))) bundler.tsconfigWithReferences(file);
      else throw tsconfig.invalid("references", "must be auto");
      tsconfig.refuseOthers();
    } else if (options.string(field).equals("auto")) {
      bundler.owningTsconfig();
    } else {
      bundler.tsconfig(place(options.string(field)));
    }
  }

  /** A package map is a file, or an object with a "configFile" and perhaps its "packages". */
  private static void packageMap(Bundler.Builder bundler, Fields options, String field) {
    if (!(options.json(field) instanceof JsonObject)) {
      bundler.packageMap(place(options.string(field)));
      return;
    }
    Fields map = options.within(field);
    Url file = place(map.string("configFile"));
    if (map.has("packages")) bundler.packageMap(file, map.object("packages").toMap());
    else bundler.packageMap(file);
    map.refuseOthers();
  }

  /** A restriction is a directory, or an object with either a "path" or a "regex". */
  private static void restrictions(Bundler.Builder bundler, Fields options, String field) {
    List<Url> directories = new ArrayList<>();
    List<Pattern> expressions = new ArrayList<>();
    for (JsonValue item : options.list(field)) {
      JsonObject entry =
          item instanceof JsonObject object && object.size() == 1 ? object : JsonObject.EMPTY;
      String path = item instanceof JsonString text ? text.value() : entry.string("path");
      String regex = entry.string("regex");
      if (path != null) directories.add(place(path));
      else if (regex != null) expressions.add(expression(regex));
      else
        throw options.invalid(
            field, "must list directories, or objects with a \"path\" or a \"regex\"");
    }
    bundler.restrictions(directories, expressions);
  }

  private static Pattern expression(String regex) {
    try {
      return Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          Text.quoted(regex) + " is no regular expression: " + e.getDescription(), e);
    }
  }

  /** A field of a package.json is a name, or a list of the names that lead to it. */
  private static List<List<String>> manifestFields(Fields options, String field) {
    return options.list(field).stream()
        .map(item -> List.of(oneOrMore(options, field, item)))
        .toList();
  }

  /**
   * Aliases are an object, or a list of objects with a "name", an "alias" and perhaps "onlyModule".
   */
  private static Map<String, JsonValue> aliases(Fields options, String field) {
    if (!(options.json(field) instanceof JsonArray list)) return options.object(field).toMap();
    Map<String, JsonValue> aliases = new LinkedHashMap<>();
    for (JsonValue item : list.items()) {
      JsonObject entry = item instanceof JsonObject object ? object : JsonObject.EMPTY;
      String name = entry.string("name");
      JsonValue target = entry.get("alias");
      if (name == null || target == null)
        throw options.invalid(field, "must list objects with a \"name\" and an \"alias\"");
      aliases.putIfAbsent(entry.get("onlyModule") == JsonLiteral.TRUE ? name + "$" : name, target);
    }
    return aliases;
  }

  private static Map<String, List<String>> extensionAliases(Fields options, String field) {
    Map<String, List<String>> aliases = new LinkedHashMap<>();
    options
        .object(field)
        .toMap()
        .forEach(
            (extension, others) ->
                aliases.put(extension, List.of(oneOrMore(options, field, others))));
    return aliases;
  }

  private static String[] oneOrMore(Fields options, String field, JsonValue value) {
    return value instanceof JsonString one
        ? new String[] {one.value()}
        : options.strings(field, value);
  }

  private static Url[] places(Fields options, String field) {
    return Stream.of(options.strings(field)).map(BundlerOptions::place).toArray(Url[]::new);
  }

  private static Url place(String written) {
    if (Paths.isRooted(written)) {
      String path = written.startsWith("/") ? written : "/" + Paths.withSlashes(written);
      return Url.parse("file://" + PercentEncoding.FILE_PATH.encode(path));
    }
    Url url = Url.tryParse(written);
    if (url == null)
      throw new IllegalArgumentException(Text.quoted(written) + " is no absolute path or URL");
    return url;
  }
}
