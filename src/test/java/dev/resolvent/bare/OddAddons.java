package dev.resolvent.bare;

import static dev.resolvent.testing.OddInputs.fields;
import static dev.resolvent.testing.OddInputs.json;
import static dev.resolvent.testing.OddInputs.object;
import static dev.resolvent.testing.OddInputs.word;
import static net.jqwik.api.Arbitraries.frequencyOf;
import static net.jqwik.api.Arbitraries.oneOf;

import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.OddInputs;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

/** Batch requests for addons, with trees and options that lean towards the corners of the rules. */
final class OddAddons {
  private static final List<String> PACKAGES =
      List.of("", "src/", "node_modules/a/", "node_modules/@s/b/", "node_modules/a/lib/");

  private OddAddons() {}

  static Arbitrary<JsonObject> requests() {
    Arbitrary<String> bases =
        word(
            "file:///app/|file:///app/|file:///|file:///C:/|file:///C:/app/|https://example.com/a//|drive://key/|drive://key/C:/");
    return Combinators.combine(bases, OddInputs.parents(), hosts().list().ofMinSize(1).ofMaxSize(4))
        .flatAs(
            (base, parent, hosts) ->
                Combinators.combine(trees(base, hosts), specifiers(), options(base + parent, hosts))
                    .as(
                        (files, specifier, options) ->
                            request(specifier, base + parent, options, files)));
  }

  private static JsonObject request(
      String specifier, String parent, JsonValue options, Map<String, String> files) {
    Map<String, JsonValue> request = new TreeMap<>();
    request.put("algorithm", new JsonString("bare-addon"));
    request.put("specifier", new JsonString(specifier));
    request.put("parent", new JsonString(parent));
    request.put("options", options);
    request.put("files", JsonValue.of(files));
    return JsonObject.of(request);
  }

  private static Arbitrary<String> hosts() {
    return oneOf(
        word("linux-x64|darwin-arm64|darwin-x64|win32-x64|android-arm|wasi-wasm32"),
        word(
            "ios-arm64|ios-arm64-simulator|ios-x64-simulator|watchos-arm64|watchos-arm64-32|watchos-arm64-simulator|watchos-x64-simulator|wasi-wasm32"),
        word(
            "linux-arm64-musl|watchos-arm64-32-simulator|watchos-arm64-32-odd|odd-arm64-32|freertos-armv8m|darwin-universal|linux|wasi|wasi-odd|linux--x64|"));
  }

  private static Arbitrary<String> specifiers() {
    Arbitrary<String> plain = word(".|.|.|..|./|a|a|@s/b|app|a/lib|./lib|./x|./x.bare|./src");
    Arbitrary<String> odd =
        word(
            "|@s|@1.0.0|.a|a%|a\\b|#x|a/|a/..|.\\x|..\\|/|/app|C:/|C:\\x|./a%2Fb|./x?q|./#h|//h?q|linked:x|deferred:a|node:a|builtin:a|https://example.com/x.bare");
    Arbitrary<String> version =
        frequencyOf(
            Tuple.of(10, word("")),
            Tuple.of(3, word("@1.0.0|@1.0.0|@2.0.0-rc.1+b")),
            Tuple.of(
                1,
                word(
                    "@|@1|@1.0|@v1.0.0|@01.0.0|@1.0.0-01|@1.0.0-0a|@1.0.0-a..b|@1.0.0+01|@1.0.0+|@1.0.0-|@1.0.0-0.-")));
    return Combinators.combine(frequencyOf(Tuple.of(5, plain), Tuple.of(1, odd)), version)
        .as(String::concat);
  }

  private static Arbitrary<JsonValue> manifests() {
    Arbitrary<JsonValue> name =
        frequencyOf(
            Tuple.of(8, json("\"a\"|\"a\"|\"app\"|\"@s/b\"")),
            Tuple.of(
                1, json("\"\"|7|\"a__b\"|\"@\"|\"a/b/c\"|\"é ?#\"|\"a%2f\"|\"a.bare\"|\"a\\\\\"")));
    Arbitrary<JsonValue> version =
        json("\"1.0.0\"|\"1.0.0\"|\"1.0.0\"|\"2.0.0-rc.1+b\"|\"next\"|\"\"|1|null");
    return frequencyOf(
        Tuple.of(12, fields(Map.of("name", name, "version", version), 0.95)),
        Tuple.of(2, fields(Map.of("name", name, "exports", OddInputs.target(1)), 0.95)),
        Tuple.of(1, json("null|0|[]|\"a\"")));
  }

  private static Arbitrary<Map<String, String>> trees(String base, List<String> hosts) {
    List<String> folders = new ArrayList<>();
    for (String host : hosts) {
      folders.add(host);
      folders.add(host.replaceFirst("arm64-32|arm64|x64", "universal"));
    }
    Arbitrary<String> prebuild =
        Combinators.combine(
                word("|||src/|node_modules/|node_modules/a/|node_modules/@s/b/|../"),
                Arbitraries.of(folders),
                word("a|a|app|s__b"),
                word("||@1.0.0|@2.0.0-rc.1+b"),
                word(".bare|.bare|.node|.wasm"))
            .as(
                (home, folder, name, version, extension) ->
                    home + "prebuilds/" + folder + "/" + name + version + extension);
    Arbitrary<List<String>> binaries =
        frequencyOf(Tuple.of(20, prebuild), Tuple.of(1, word("x.bare|x.node|x.js|src/x.bare")))
            .list()
            .ofMaxSize(80)
            .withSizeDistribution(RandomDistribution.uniform());
    return Combinators.combine(manifests().optional(0.85).list().ofSize(PACKAGES.size()), binaries)
        .as(
            (manifests, paths) -> {
              Map<String, String> files = new TreeMap<>();
              for (String path : paths) files.put(Url.parse(base + path).toString(), "");
              for (int i = 0; i < PACKAGES.size(); i++) {
                String url = base + PACKAGES.get(i) + "package.json";
                manifests.get(i).ifPresent(manifest -> files.put(url, manifest.toString()));
              }
              return files;
            });
  }

  private static Arbitrary<JsonValue> options(String parent, List<String> hosts) {
    Arbitrary<JsonValue> usual =
        fields(
            Map.of(
                "hosts", Arbitraries.just(JsonValue.of(hosts)),
                "extensions",
                    json(
                        "[\".bare\",\".node\"]|[\".bare\",\".node\"]|[\".node\"]|[\"\",\".bare\"]"),
                "linked", json("false|false|true")),
            0.9);
    Arbitrary<JsonValue> list =
        word("addon|node|import|linux").list().ofMaxSize(3).map(JsonValue::of);
    Arbitrary<JsonValue> target =
        oneOf(
            OddInputs.target(2),
            json(
                "\"deferred:a\"|\"later:a\"|\"./x.bare\"|{\"addon\":\"deferred:.\",\"default\":\"linked:x\"}|[\"./none\",\"deferred:a\"]"));
    Arbitrary<JsonValue> map = object(word(".|.|a|app|./*|*|#package|deferred:a"), target, 4);
    Arbitrary<JsonValue> rare =
        fields(
            Map.of(
                "host", Arbitraries.just(new JsonString(hosts.get(0))),
                "linkedProtocol", json("\"library:\"|\"file:///app/\""),
                "builtins",
                    json(
                        "[\"a\"]|[\"a@2.0.0\",\"s__b@1.0.0\",\"app@1.0.0\"]|{\"addon\":[\"app\",{\"node\":\"a@1.0.0\"}]}"),
                "builtinProtocol", json("\"host:\"|\"file:///\""),
                "conditions", oneOf(list, list.list().ofMaxSize(3).map(JsonArray::new)),
                "resolutions", map.map(entries -> JsonObject.of(Map.of(parent, entries))),
                "deferredProtocol", json("\"later:\""),
                "defer", json("[\"a\"]|[\"fs\"]"),
                "imports", map,
                "directories", json("true")),
            0.25);
    return Combinators.combine(usual, rare)
        .as(
            (some, others) -> {
              Map<String, JsonValue> all = new TreeMap<>(((JsonObject) some).toMap());
              all.putAll(((JsonObject) others).toMap());
              return JsonObject.of(all);
            });
  }
}
