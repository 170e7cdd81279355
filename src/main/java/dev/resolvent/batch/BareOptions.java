package dev.resolvent.batch;

import dev.resolvent.bare.Bare;
import dev.resolvent.bare.BareAddon;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Reads the options of {@code bare} and {@code bare-addon}. */
final class BareOptions {
  private BareOptions() {}

  static Setup setUp(Fields options, FileSource files) {
    return new Setup(moduleRules(options), files.host());
  }

  static Setup setUpAddon(Fields options, FileSource files) {
    BareAddon.Builder addon =
        BareAddon.builder(moduleRules(options)).extensions(options.strings("extensions"));
    // As in the reference, "hosts" wins over its shorthand.
    if (options.has("host")) addon.hosts(options.string("host"));
    if (options.has("hosts")) addon.hosts(options.strings("hosts"));
    if (options.has("linked")) addon.linked(options.flag("linked"));
    if (options.has("linkedProtocol")) addon.linkedProtocol(options.string("linkedProtocol"));
    return new Setup(addon.build(), files.host());
  }

  private static Bare moduleRules(Fields options) {
    Bare.Builder bare =
        Bare.builder()
            .conditionLists(conditionLists(options))
            .extensions(options.strings("extensions"))
            .defer(options.strings("defer"))
            .engines(options.stringMap("engines"))
            .resolutions(options.object("resolutions").toMap())
            .directories(options.flag("directories"));
    JsonValue builtins = options.json("builtins");
    if (builtins != null) bare.builtins(builtins);
    if (options.has("builtinProtocol")) bare.builtinProtocol(options.string("builtinProtocol"));
    if (options.has("deferredProtocol")) bare.deferredProtocol(options.string("deferredProtocol"));
    if (options.has("imports")) bare.imports(options.object("imports").toMap());
    return bare.build();
  }

  /** Lists may nest to any depth; only the innermost ones matter. */
  private static List<List<String>> conditionLists(Fields options) {
    List<List<String>> lists = new ArrayList<>();
    Deque<JsonValue> unread = new ArrayDeque<>();
    JsonValue conditions = options.json("conditions");
    if (conditions != null) unread.push(conditions);
    while (!unread.isEmpty()) {
      JsonValue next = unread.pop();
      if (next instanceof JsonArray outer
          && !outer.items().isEmpty()
          && outer.items().get(0) instanceof JsonArray) {
        for (int i = outer.items().size() - 1; i >= 0; i--) unread.push(outer.items().get(i));
      } else {
        lists.add(List.of(options.strings("conditions", next)));
      }
    }
    return lists;
  }
}
