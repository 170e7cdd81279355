package dev.resolvent.graph;

import dev.resolvent.bare.Bare;
import dev.resolvent.bare.BareRuntime;
import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A generated application for Bare, which leans towards the corners of the rules. */
final class BareTree {
  static final String ROOT = "file:///app/";
  static final Url ENTRY = Url.parse(ROOT + "main.js");

  private static final List<String> HOMES =
      List.of("", "node_modules/a/", "node_modules/@s/b/", "node_modules/a/node_modules/c/");
  private static final List<String> NAMES = List.of("app", "a", "@s/b", "c");
  private static final String SOURCES =
      "index.js x.js x.json y.ts z.mjs z.cjs w.mts w.cts tool lib/index.js lib/v.js lib/u.odd";
  private static final String DATA =
      "n.bare k.bundle t.txt d.bin res/a.txt res/b.bin res/c.js res/deep/d.txt lib/e.txt";
  private static final String HOSTS =
      "linux-x64 linux-arm64 darwin-arm64 darwin-x64 ios-arm64 ios-arm64-simulator android-arm64 win32-x64";
  private static final String SPECIFIERS =
      "./x ./x.js ./x.json ./y ./z ./z.cjs ./w ./w.mts ./tool ./lib ./lib/v ./lib/u.odd ./v ../x . .. ./n ./k.bundle"
          + " ./t.txt ./d.bin ./res/c.js ./package.json a a a/x a/t.txt @s/b @s/b/x c app #i #i #j fs node:fs"
          + " later mapped mapped other /app/x.js file:///app/y.ts odd:x ./link.js ../.. ./lib/.. ./lib/.";

  final Map<String, String> files = new TreeMap<>();
  final Map<String, String> links = new TreeMap<>();
  final Map<String, JsonValue> options = new TreeMap<>();

  private final Random random;
  private final List<String> hosts = new ArrayList<>();

  BareTree(long seed) {
    random = new Random(seed);
    for (int i = random.nextInt(3); i >= 0; i--) hosts.add(pick(HOSTS));
    for (int i = 0; i < HOMES.size(); i++) addPackage(ROOT + HOMES.get(i), NAMES.get(i));
    files.put(ENTRY.toString(), source(8));
    options.put("hosts", JsonValue.of(hosts));
    options.put("linked", JsonValue.of(chance(25)));
    if (chance(60)) options.put("builtins", JsonValue.of(List.of("fs", pick("c s__b a@1.0.0 os"))));
    if (chance(50)) options.put("defer", JsonValue.of(List.of("later")));
    if (chance(30))
      options.put("imports", JsonValue.of(Map.of(pick("mapped other"), ROOT + "z.cjs")));
    if (chance(20)) addPreresolved();
    if (chance(3)) addFaultOfAFile();
  }

  private void addPackage(String home, String name) {
    for (String path : SOURCES.split(" ", -1)) {
      if (chance(80))
        files.put(home + path, path.endsWith(".json") ? "{}" : source(random.nextInt(4)));
    }
    for (String path : DATA.split(" ", -1)) {
      if (chance(75)) files.put(home + path, chance(20) ? source(1) : "");
    }
    if (files.containsKey(home + "lib/v.js")) {
      files.put(home + "link.js", "");
      links.put(home + "link.js", home + "lib/v.js");
    }
    files.put(home + "map.json", importsMap());
    files.put(home + "lib/map.json", importsMap());
    if (chance(90)) files.put(home + "package.json", manifest(name));
    if (chance(15))
      files.put(
          home + "lib/package.json", pick("{\"type\":\"module\"} {} null {\"assets\":\"e.txt\"}"));
    for (String host : hosts) {
      String folder = chance(15) ? host.replaceFirst("arm64|x64", "universal") : host;
      String addon =
          home
              + "prebuilds/"
              + folder
              + "/"
              + name.replace("@s/", "s__")
              + (chance(20) ? "@1.0.0" : "");
      if (chance(70)) files.put(addon + pick(".bare .bare .node"), "");
      if (chance(20))
        files.put(addon + "/" + pick("libz.so inner.bare more/libq.so helper.js"), "");
    }
  }

  private String manifest(String name) {
    StringJoiner fields = new StringJoiner(",", "{", "}");
    fields.add("\"name\":\"" + name + "\"").add("\"version\":\"1.0.0\"");
    if (chance(30)) fields.add("\"type\":\"module\"");
    if (chance(30)) fields.add("\"main\":\"" + pick("y lib z.mjs") + "\"");
    if (chance(50))
      fields.add("\"exports\":{\".\":" + target(3) + ",\"./x\":" + target(2) + ",\"./*\":\"./*\"}");
    if (chance(80))
      fields.add("\"imports\":{\"#i\":" + target(3) + ",\"#j\":\"" + pick("a fs later c") + "\"}");
    if (chance(35)) {
      StringJoiner patterns = new StringJoiner(",", "\"assets\":[", "]");
      for (int i = random.nextInt(4); i >= 0; i--) patterns.add(pattern());
      fields.add(patterns.toString());
    }
    return fields.toString();
  }

  private String pattern() {
    String paths =
        "res res/ res/*.txt res/* res/deep res/b.bin lib/*.js lib/ t.txt ./x.js none/ res/a*";
    if (chance(75)) return "\"" + (chance(35) ? "!" : "") + pick(paths) + "\"";
    return "{\"%s\":\"%s\",\"%s\":[\"%s\"]}"
        .formatted(pick("linux darwin ios"), pick(paths), pick("arm64 default"), pick(paths));
  }

  private String target(int depth) {
    if (depth == 0 || chance(25))
      return chance(4)
          ? "null"
          : "\"./" + pick("x.js x.js y.ts z.mjs z.cjs t.txt res n.bare index.js") + "\"";
    if (chance(10)) return "[" + target(depth - 1) + "," + target(depth - 1) + "]";
    Set<String> keys = new LinkedHashSet<>();
    for (int i = random.nextInt(3); i >= 0; i--)
      keys.add(
          pick(
              "import require asset addon bare node browser linux darwin ios android arm64 x64 simulator"));
    if (chance(80)) keys.add("default");
    StringJoiner branches = new StringJoiner(",", "{", "}");
    for (String key : keys) branches.add("\"" + key + "\":" + target(depth - 1));
    return branches.toString();
  }

  private String importsMap() {
    String map =
        "{\"%s\":\"%s\"}"
            .formatted(pick("mapped mapped other ./x"), pick("/app/x.js /app/y.ts ./z.cjs a fs"));
    return chance(30) ? "{\"imports\":" + map + "}" : map;
  }

  /** One import a line, so that one which fails can be taken out. */
  private String source(int imports) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < imports; i++) text.append(statement()).append(";\n");
    return text.toString();
  }

  private String statement() {
    String specifier = "'" + pick(SPECIFIERS) + "'";
    String loader = chance(70) ? "require" : "import.meta";
    return switch (random.nextInt(16)) {
      case 0, 1, 2 -> "require(" + specifier + ")";
      case 3, 4 -> "import " + specifier;
      case 5 -> "import(" + specifier + ")";
      case 6 -> "export * from " + specifier;
      // The scanner takes import.meta.resolve(".") to ask for a directory, and not for a module.
      case 7 -> (specifier.endsWith(".'") ? "require" : loader) + ".resolve(" + specifier + ")";
      case 8 ->
          loader
              + pick(
                  ".addon() .addon('.') .addon('..') .addon('a') .addon('@s/b') .addon('./n') .addon.resolve('.')");
      case 9 ->
          loader
              + ".asset('"
              + pick(
                  "./res ./res ./res/ ./res/deep ./t.txt ./x.js ./x ./lib a/t.txt a #i fs ./link.js")
              + "')";
      case 10 ->
          chance(10) ? "require('./n', { with: { type: 'addon' } })" : "require(" + specifier + ")";
      case 11, 12 -> "require(" + specifier + ", { with: " + attributes() + " })";
      case 13 -> "import x from " + specifier + " with " + attributes();
      case 14 ->
          chance(50)
              ? "import(" + specifier + ", { with: " + attributes() + " })"
              : "import type { T } from " + specifier;
      default -> dataImport();
    };
  }

  private String attributes() {
    String type = "type: '" + pick("script module json text binary bundle odd") + "'";
    String imports = "imports: '" + pick("./map.json ./map ./lib/map.json") + "'";
    return "{ " + (chance(40) ? type : chance(80) ? imports : type + ", " + imports) + " }";
  }

  private String dataImport() {
    String code = pick("1 require(%22file:///app/x.js%22) import(%22file:///app/z.mjs%22)");
    String url =
        pick(
                "text/javascript, application/javascript;charset=UTF-8, , text/plain, application/octet-stream, application/json,")
            + (code.contains("/")
                    && !files.keySet().containsAll(List.of(ROOT + "x.js", ROOT + "z.mjs"))
                ? "1"
                : code);
    return "require('data:" + (chance(15) ? "text/javascript;base64,MSsx" : url) + "')";
  }

  /** A module whose resolutions also name what its source does not. */
  private void addPreresolved() {
    files.put(ROOT + "pre.cjs", "require('one')");
    files.put(ROOT + "one.cjs", source(2));
    files.put(ROOT + "two.txt", "");
    files.merge(ENTRY.toString(), "require('./pre.cjs')\n", String::concat);
    String manifest =
        files.containsKey(ROOT + "package.json") && chance(50)
            ? "\"#package\":\"@package.json\","
            : "";
    String one =
        pick("\"@one.cjs\" \"builtin:one\" {\"linux\":\"@one.cjs\",\"default\":\"deferred:one\"}");
    String json =
        "{\"@pre.cjs\":{" + manifest + "\"one\":" + one + ",\"two\":{\"asset\":\"@two.txt\"}}}";
    options.put("resolutions", JsonValue.parse(json.replace("@", ROOT)));
  }

  /** A fault that no line can be taken out for. */
  private void addFaultOfAFile() {
    files.put(ROOT + "own/m.js", "");
    files.put(ROOT + "own/map.json", pick("42 null { {\"imports\":7}"));
    if (chance(30)) files.put(ROOT + "own/package.json", "{");
    String statement =
        pick(
            "require('./own/m.js',{with:{imports:'./own/map.json'}}) require('./own/m.js') require('data:image/png,x')"
                + " require('data:text/plain;charset=utf-16,x') require('data:text/plain,x',{with:{type:'json'}})");
    files.merge(ENTRY.toString(), statement + "\n", String::concat);
  }

  private String pick(String words) {
    String[] all = words.split(" ", -1);
    return all[random.nextInt(all.length)];
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  /** Empties a line, which is counted from 1. */
  void removeLine(String file, int line) {
    String[] lines = files.get(file).split("\n", -1);
    lines[line - 1] = "";
    files.put(file, String.join("\n", lines));
  }

  JsonValue request() {
    return JsonValue.of(
        Map.of("entry", ENTRY.toString(), "files", files, "links", links, "options", options));
  }

  BareGraph graph() {
    Bare.Builder modules = BareRuntime.moduleRules();
    if (options.containsKey("builtins")) modules.builtins(options.get("builtins"));
    if (options.containsKey("defer")) modules.defer("later");
    if (options.get("imports") instanceof JsonObject map) modules.imports(map.toMap());
    if (options.get("resolutions") instanceof JsonObject map) modules.resolutions(map.toMap());
    BareRuntime runtime = BareRuntime.of(modules.build()).forHosts(hosts.toArray(String[]::new));
    if (options.get("linked") == JsonLiteral.TRUE) runtime = runtime.withLinkedAddons();
    return BareGraph.of(runtime, host(), List.of(ENTRY));
  }

  private Host host() {
    Host memory = MemoryHost.of(files);
    return new Host() {
      @Override
      public @Nullable Manifest manifest(Url url) {
        return memory.manifest(url);
      }

      @Override
      public boolean exists(Url url) {
        return memory.exists(url);
      }

      @Override
      public boolean isDirectory(Url url, boolean assumed) {
        return memory.isDirectory(url, assumed);
      }

      @Override
      public Optional<List<String>> list(Url directory) {
        return memory.list(directory);
      }

      @Override
      public byte @Nullable [] read(Url url) {
        return memory.read(url);
      }

      @Override
      public Url realPath(Url url) {
        return Url.parse(links.getOrDefault(url.toString(), url.toString()));
      }
    };
  }
}
