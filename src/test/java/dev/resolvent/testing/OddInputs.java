package dev.resolvent.testing;

import static net.jqwik.api.Arbitraries.frequencyOf;
import static net.jqwik.api.Arbitraries.just;
import static net.jqwik.api.Arbitraries.oneOf;

import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** Package trees, specifiers and options that lean towards the corners of the rules. */
public final class OddInputs {
  private static final List<String> PACKAGES =
      List.of(
          "",
          "src/",
          "node_modules/a/",
          "node_modules/@s/b/",
          "node_modules/a/node_modules/@s/b/",
          "node_modules/a/lib/");
  private static final List<String> FILES =
      List.of("index.js", "x.js", "x.json", "lib.js", "lib/index.js", "lib/x.js", "[é] ~.js");
  private static final String[] CONDITIONS = {"import", "require", "node", "browser", "default"};

  private OddInputs() {}

  public static Arbitrary<String> word(String words) {
    return Arbitraries.of(words.split("\\|", -1));
  }

  public static Arbitrary<JsonValue> json(String texts) {
    return word(texts).map(JsonValue::parse);
  }

  public static Arbitrary<JsonValue> object(
      Arbitrary<String> keys, Arbitrary<JsonValue> values, int most) {
    return Combinators.combine(keys, values)
        .as(Map::entry)
        .list()
        .ofMaxSize(most)
        .map(OddInputs::toObject);
  }

  private static JsonValue toObject(List<Map.Entry<String, JsonValue>> members) {
    Map<String, JsonValue> map = new LinkedHashMap<>();
    members.forEach(member -> map.put(member.getKey(), member.getValue()));
    return JsonObject.of(map);
  }

  /** An object in which each field is present or not. */
  public static Arbitrary<JsonValue> fields(
      Map<String, Arbitrary<JsonValue>> fields, double share) {
    List<Arbitrary<Optional<Map.Entry<String, JsonValue>>>> members = new ArrayList<>();
    new TreeMap<>(fields)
        .forEach(
            (name, values) ->
                members.add(values.map(value -> Map.entry(name, value)).optional(share)));
    return Combinators.combine(members)
        .as(chosen -> toObject(chosen.stream().flatMap(Optional::stream).toList()));
  }

  public static Arbitrary<JsonValue> target(int depth) {
    Arbitrary<JsonValue> plain =
        word("./x.js|./index.js|./lib/x.js|./*|./*.js|./lib/*|./none.js|a|@s/b/*")
            .map(JsonString::new);
    Arbitrary<JsonValue> odd =
        oneOf(
            word("|.|./|./lib/|../x.js|/x.js|./lib/../x.js|./%2e/x.js|.//x.js|./x.js?q|./node_modules/a/x.js|./*/*|fs|node:a|deferred:a|#x|host:x|./package.json")
                .map(JsonString::new),
            json("null|false|0|7|[]|{}"));
    if (depth == 0) return frequencyOf(Tuple.of(4, plain), Tuple.of(1, odd));
    Arbitrary<JsonValue> inner = target(depth - 1);
    return frequencyOf(
        Tuple.of(5, plain),
        Tuple.of(2, odd),
        Tuple.of(3, object(Arbitraries.of(CONDITIONS), inner, 3)),
        Tuple.of(2, inner.list().ofMaxSize(3).map(JsonArray::new)));
  }

  private static Arbitrary<JsonValue> imports() {
    return object(
        word("#x|#x|#*|#lib/*|#lib/*.js|#/*|#package|a|./x|node:*|host:x|*.js"), target(2), 5);
  }

  private static Arbitrary<String> engineRange() {
    Arbitrary<String> version =
        word("1|1.6|1.6.0|2|0|0.0.3|0.2|1.x|*|2.0.0-rc.0|2.0.0-a9|0.0|0.x|1.6.0+b|v1|01|1.x.3");
    Arbitrary<String> term =
        Combinators.combine(word("||>|>=|<|<=|^|~|~>|=|>= "), version).as(String::concat);
    return oneOf(
        term,
        Combinators.combine(term, Arbitraries.of(" ", " || ", " - ", "||"), term)
            .as((a, joint, b) -> a + joint + b));
  }

  /** Requests for a package that has nothing but an engine range. */
  public static Arbitrary<JsonObject> engineChecks() {
    return Combinators.combine(
            engineRange(), word("1.6.0|1.0.1|2.0.0-rc.1|2.0.0-a10|2.0.0|0.0.3|0.0.0|0.2.5"))
        .as(
            (range, version) -> {
              String manifest = JsonValue.of(Map.of("engines", Map.of("bare", range))).toString();
              return (JsonObject)
                  JsonValue.of(
                      Map.of(
                          "algorithm",
                          "bare",
                          "specifier",
                          "a",
                          "parent",
                          "file:///m.js",
                          "options",
                          Map.of("engines", Map.of("bare", version)),
                          "files",
                          Map.of("file:///node_modules/a/package.json", manifest)));
            });
  }

  private static Arbitrary<JsonValue> manifest() {
    return fields(
        Map.of(
            "name", json("\"a\"|\"app\"|\"app\"|\"@s/b\""),
            "type", json("\"module\"|\"commonjs\"|\"other\""),
            "main",
                oneOf(
                    word("x|x.js|./lib|lib/|lib/x|none||.|./|..|../x|x.js/|[é] ~")
                        .map(JsonString::new),
                    just(JsonLiteral.TRUE)),
            "exports",
                oneOf(
                    target(2),
                    object(word(".|.|./x|./*|./*.js|./lib/*|./lib/|./*/*"), target(2), 5)),
            "imports", imports(),
            "engines", object(word("bare|node"), engineRange().map(JsonString::new), 2)),
        0.5);
  }

  /** Relative paths and their text. */
  public static Arbitrary<Map<String, String>> trees() {
    List<Arbitrary<Map<String, String>>> packages = new ArrayList<>();
    for (String folder : PACKAGES) {
      packages.add(
          Combinators.combine(manifest().optional(0.7), Arbitraries.subsetOf(FILES))
              .as(
                  (manifest, absent) -> {
                    Map<String, String> files = new TreeMap<>();
                    manifest.ifPresent(json -> files.put(folder + "package.json", json.toString()));
                    FILES.stream()
                        .filter(file -> !absent.contains(file))
                        .forEach(file -> files.put(folder + file, ""));
                    return files;
                  }));
    }
    return Combinators.combine(packages)
        .as(
            all -> {
              Map<String, String> files = new TreeMap<>();
              all.forEach(files::putAll);
              return files;
            });
  }

  public static Arbitrary<String> specifiers() {
    Arbitrary<String> tail =
        word(
            "||||/x|/x.js|/lib|/lib/x|/lib/x.js|/lib/|/.|/..|//x.js|/lib/../x.js|/%78.js|/a%2Fb|/x.js?q#h|/[é] ~.js|\\x|/*");
    return frequencyOf(
        Tuple.of(6, Combinators.combine(word("a|a|@s/b|app|.|.|.."), tail).as(String::concat)),
        Tuple.of(2, word("#x|#x.js|#lib/x|#lib/x.js|#/x.js|#lib/")),
        Tuple.of(
            1,
            word(
                "|#|@s|@s/|..x|.x|fs|node:fs|node:a|deferred:a|deferred:./x|host:x|data:,1|https://example.com/x.js")));
  }

  /** Relative to the root of a tree. */
  public static Arbitrary<String> parents() {
    return word(
        "m.js|m.js|src/m.js|src/|node_modules/a/m.js|node_modules/a/lib/m.js|node_modules/m.js|node_modules");
  }

  private static Arbitrary<JsonValue> bareOptions(String parent) {
    Arbitrary<JsonValue> list = Arbitraries.of(CONDITIONS).list().ofMaxSize(3).map(JsonValue::of);
    return fields(
        Map.of(
            "conditions", oneOf(list, list.list().ofMaxSize(3).map(JsonArray::new)),
            "extensions", json("[\".js\"]|[\".json\",\".js\"]|[\"\",\".js\"]"),
            "builtins",
                json(
                    "[]|[\"fs\"]|[\"fs@1.0.0\",\"@s/b@2.0.0\"]|{\"node\":[\"fs\",{\"import\":\"a\"}]}"),
            "defer", json("[]|[\"fs\"]|[\"a/x\",\"./x\"]"),
            "engines",
                object(
                    just("bare"),
                    word("1.6.0|1.0.1|2.0.0-rc.1|0.0.3|0.2.5").map(JsonString::new),
                    1),
            "imports", imports(),
            "resolutions", imports().map(map -> JsonObject.of(Map.of(parent, map))),
            "directories", json("false|true")),
        0.55);
  }

  /** Whole batch requests, with their files, for one of these algorithms. */
  public static Arbitrary<JsonObject> requests(String... algorithms) {
    return Combinators.combine(
            Arbitraries.of(algorithms),
            word(
                "file:///app/|file:///app/|file:///|file:///C:/|https://example.com/a//|drive://key/"),
            parents())
        .flatAs(
            (algorithm, base, parent) ->
                Combinators.combine(
                        trees(),
                        specifiers(),
                        algorithm.equals("bare")
                            ? bareOptions(base + parent)
                            : just((JsonValue) JsonObject.EMPTY))
                    .as(
                        (tree, specifier, options) -> {
                          Map<String, String> files = new TreeMap<>();
                          tree.forEach(
                              (path, text) -> files.put(Url.parse(base + path).toString(), text));
                          return (JsonObject)
                              JsonValue.of(
                                  new TreeMap<>(
                                      Map.of(
                                          "algorithm",
                                          algorithm,
                                          "specifier",
                                          specifier,
                                          "parent",
                                          base + parent,
                                          "options",
                                          options,
                                          "files",
                                          files)));
                        }));
  }
}
