package dev.resolvent.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.importmap.ImportMap;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the maps of random projects against {@link ImportMap}, which resolves as browsers do. */
class GeneratedImportMapPropertiesTest {
  private static final Url APP = Url.parse("file:///app/");
  private static final Url SITE = Url.parse("https://example.com/site/");
  private static final List<String> NAMES = List.of("a", "b", "@s/c");
  private static final List<String> FILES = List.of("index", "x", "lib/index", "lib/x");

  @Property(tries = 300, seed = "16")
  void everyImportResolvesAndNoEntryCanBeRemoved(@ForAll long seed) {
    Random random = new Random(seed);
    MemoryHost.Builder files = MemoryHost.builder();
    addPackage(files, APP, 0, random);
    Host host = files.build();
    ModuleGraph graph =
        ModuleGraph.builder(Bundler.browser())
            .build(host, List.of(APP.resolve("index.js"), APP.resolve("lib/x.js")));
    String base = pick(List.of("./", "lib/", "public/pages/"), random);
    GeneratedImportMap.Builder builder =
        GeneratedImportMap.builder(graph, host).base(APP.resolve(base));
    boolean movesPackages = random.nextBoolean();
    if (movesPackages) builder.serve(APP.resolve("node_modules/"), "/site/vendor/");
    UnaryOperator<Url> served =
        file -> {
          String path = FilePaths.relative(APP, file);
          return SITE.resolve(
              movesPackages ? path.replaceFirst("^node_modules/", "vendor/") : path);
        };
    JsonObject map = (JsonObject) JsonValue.parse(builder.build().toJson());
    assertTrue(loads(graph, ImportMap.of(map, SITE.resolve(base)), served), map::toString);
    for (JsonObject smaller : withOneEntryLess(map))
      assertFalse(
          loads(graph, ImportMap.of(smaller, SITE.resolve(base)), served),
          () -> map + "\n" + smaller);
  }

  private static boolean loads(ModuleGraph graph, ImportMap map, UnaryOperator<Url> served) {
    assertEquals(List.of(), map.warnings());
    return graph.modules().stream()
        .flatMap(module -> module.imports().stream())
        .allMatch(
            edge -> {
              Url expected =
                  edge.target()
                      .map(served)
                      .orElse(Url.parse("data:text/javascript,export default {}"));
              return map.tryResolve(edge.source().specifier(), served.apply(edge.importer()))
                  .equals(Optional.of(expected));
            });
  }

  private static List<JsonObject> withOneEntryLess(JsonObject object) {
    List<JsonObject> all = new ArrayList<>();
    object
        .toMap()
        .forEach(
            (key, value) -> {
              Map<String, JsonValue> members = object.toMap();
              if (value instanceof JsonObject inner) {
                for (JsonObject smaller : withOneEntryLess(inner)) {
                  members.put(key, smaller);
                  all.add(JsonObject.of(members));
                }
              } else {
                members.remove(key);
                all.add(JsonObject.of(members));
              }
            });
    return all;
  }

  private static void addPackage(MemoryHost.Builder host, Url directory, int depth, Random random) {
    String browser =
        pick(
            List.of("", "\"b\": false", "\"./x.js\": \"./lib/x.js\"", "\"a\": \"./x.js\""), random);
    host.file(
        directory + "package.json",
        "{\"imports\": {\"#own\": \"./"
            + pick(FILES, random)
            + ".js\"}, \"browser\": {"
            + browser
            + "}}");
    for (String file : FILES) {
      List<String> specifiers =
          new ArrayList<>(List.of("#own", ".", "./x", "./x.js", "@s/c/lib", "@s/c/x.js"));
      specifiers.addAll(NAMES);
      specifiers.addAll(file.startsWith("lib/") ? List.of("..", "../x") : List.of("./lib"));
      StringBuilder source = new StringBuilder();
      for (int i = random.nextInt(6); i > 0; i--)
        source.append("import '").append(pick(specifiers, random)).append("';");
      host.file(directory + file + ".js", source.toString());
    }
    for (String name : NAMES) {
      if (depth == 0 || (depth < 3 && random.nextInt(3) == 0))
        addPackage(host, directory.resolve("node_modules/" + name + "/"), depth + 1, random);
    }
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
