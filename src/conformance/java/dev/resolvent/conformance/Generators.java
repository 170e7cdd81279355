package dev.resolvent.conformance;

import dev.resolvent.bare.Bare;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.node.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

/**
 * jqwik arbitraries for manifests, trees and specifiers. They draw on the same few names, so that a
 * specifier often resolves in a tree, and they shrink towards fewer and plainer files.
 *
 * <pre>
 * &#64;Provide
 * Arbitrary&lt;Tree&gt; trees() {
 *   return Generators.trees();
 * }
 * </pre>
 */
public final class Generators {
  private static final List<String> PACKAGES = List.of("a", "@s/b");

  /** No two differ only by case, and each is a valid name on Windows too. */
  private static final List<String> FILES =
      List.of(
          "index.js", "x.js", "x.json", "lib/index.js", "lib/x.js", "a b/c#1 100%.js", "[id]~.mjs");

  private static final List<String> DIRECTORIES =
      List.of("", "node_modules/a/", "node_modules/@s/b/", "lib/node_modules/a/");

  private Generators() {}

  /** The texts of package.json files. Each is valid JSON, but its fields need not make sense. */
  public static Arbitrary<String> manifests() {
    Arbitrary<JsonValue> subpaths =
        objects(Arbitraries.of(".", "./x", "./*", "./lib/*"), targets());
    return Combinators.combine(
            Arbitraries.of(PACKAGES).map(JsonValue::of).optional(0.4),
            Arbitraries.of("module", "commonjs").map(JsonValue::of).optional(0.3),
            Arbitraries.of("x.js", "./x", "lib", "missing.js").map(JsonValue::of).optional(0.5),
            Arbitraries.oneOf(List.of(targets(), subpaths)).optional(0.4),
            objects(Arbitraries.of("#x", "#*"), targets()).optional(0.4))
        .as(
            (name, type, main, exports, imports) -> {
              Map<String, JsonValue> fields = new LinkedHashMap<>();
              name.ifPresent(value -> fields.put("name", value));
              type.ifPresent(value -> fields.put("type", value));
              main.ifPresent(value -> fields.put("main", value));
              exports.ifPresent(value -> fields.put("exports", value));
              imports.ifPresent(value -> fields.put("imports", value));
              return JsonObject.of(fields).toString();
            });
  }

  private static Arbitrary<JsonValue> targets() {
    Arbitrary<JsonValue> plain =
        Arbitraries.of("./x.js", "./index.js", "./lib/x.js", "./*.js", "./lib/*", "a", "../x.js")
            .injectNull(0.1)
            .map(JsonValue::of);
    return Arbitraries.frequencyOf(
        List.of(
            Tuple.of(4, plain),
            Tuple.of(2, objects(Arbitraries.of("default", "import", "require", "browser"), plain)),
            Tuple.of(1, plain.list().ofMaxSize(2).map(JsonValue::of))));
  }

  private static Arbitrary<JsonValue> objects(Arbitrary<String> keys, Arbitrary<JsonValue> values) {
    return Arbitraries.entries(keys, values)
        .list()
        .ofMaxSize(3)
        .map(entries -> JsonObject.of(inOrder(entries)));
  }

  private static <V> Map<String, V> inOrder(List<Map.Entry<String, V>> entries) {
    Map<String, V> map = new LinkedHashMap<>();
    entries.forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    return map;
  }

  /** Projects with modules, packages and manifests, a few of which are malformed. */
  public static Arbitrary<Tree> trees() {
    Arbitrary<Map.Entry<String, String>> module =
        Combinators.combine(
                Arbitraries.of(DIRECTORIES), Arbitraries.of(FILES), Arbitraries.of("", "\"é\""))
            .as((directory, name, text) -> Map.entry(directory + name, text));
    Arbitrary<String> savedManifests =
        Arbitraries.frequencyOf(
            List.of(
                Tuple.of(12, manifests()),
                Tuple.of(2, manifests().map(text -> "\uFEFF" + text)),
                Tuple.of(1, Arbitraries.just("{,"))));
    Arbitrary<Map.Entry<String, String>> manifest =
        Combinators.combine(Arbitraries.of(DIRECTORIES), savedManifests)
            .as((directory, text) -> Map.entry(directory + "package.json", text));
    return Arbitraries.frequencyOf(List.of(Tuple.of(4, module), Tuple.of(1, manifest)))
        .list()
        .ofMaxSize(40)
        .withSizeDistribution(RandomDistribution.uniform())
        .map(entries -> new Tree(inOrder(entries)))
        .withoutEdgeCases();
  }

  /** Relative, bare and "#" specifiers, as a module in the root of a tree might write them. */
  public static Arbitrary<String> specifiers() {
    Arbitrary<String> subpaths =
        Arbitraries.of(
            "",
            "/x.js",
            "/x",
            "/index.js",
            "/lib",
            "/lib/",
            "/lib/x.js",
            "/x.js?q#f",
            "/[id]~.mjs",
            "/a%20b/c%231%20100%25.js");
    return Arbitraries.frequencyOf(
        List.of(
            Tuple.of(3, Arbitraries.of("./x.js", "a", "@s/b", "a/x.js", "./lib/x.js")),
            Tuple.of(
                6,
                Combinators.combine(Arbitraries.of(".", "a", "@s/b"), subpaths).as(String::concat)),
            Tuple.of(1, Arbitraries.of("#x", "#index", "missing", "@s", "node:fs"))));
  }

  /** The paths that a tree can have files at, and those of their directories. */
  static List<String> paths() {
    Set<String> paths = new TreeSet<>();
    for (String directory : DIRECTORIES) {
      paths.add(directory + "package.json");
      for (String file : FILES) paths.add(directory + file);
    }
    for (String path : List.copyOf(paths)) {
      for (int end = path.indexOf('/'); end > 0; end = path.indexOf('/', end + 1)) {
        paths.add(path.substring(0, end));
      }
    }
    // These are prefixes of real names. A host must not report that they exist.
    paths.addAll(List.of("li", "x", "node_modules/@"));
    return List.copyOf(paths);
  }

  /** The algorithms that the contracts run, by name. */
  static Map<String, Algorithm> algorithms() {
    Algorithm bare = Bare.builder().conditions("import").extensions(".js", ".json").build();
    return new TreeMap<>(Map.of("bare", bare, "node-esm", Node.esm(), "node-cjs", Node.cjs()));
  }
}
