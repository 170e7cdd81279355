package dev.resolvent.cli;

import dev.resolvent.bare.BareAddon;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The command line's defaults for addons, which are those that Bare packs an application with. */
final class AddonFlags {
  private AddonFlags() {}

  /** Adds the options that no flag has set. */
  static void fillIn(Map<String, JsonValue> options) {
    boolean isLinked = options.containsKey("linked");
    options.putIfAbsent("linked", JsonLiteral.FALSE);
    options.putIfAbsent(
        "extensions", JsonValue.of(isLinked ? List.of() : List.of(".bare", ".node")));
    options.putIfAbsent("hosts", JsonValue.of(List.of(BareAddon.localHost())));
    if (options.get("hosts") instanceof JsonArray hosts) {
      options.putIfAbsent("conditions", conditionsFor(hosts));
    }
  }

  private static JsonValue conditionsFor(JsonArray hosts) {
    List<List<String>> lists = new ArrayList<>();
    for (JsonValue host : hosts.items()) {
      List<String> conditions = new ArrayList<>(List.of("addon", "bare", "node"));
      conditions.addAll(List.of(((JsonString) host).value().split("-", -1)));
      lists.add(conditions);
    }
    return JsonValue.of(lists);
  }
}
