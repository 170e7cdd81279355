package dev.resolvent.cli;

import dev.resolvent.bare.Bare;
import dev.resolvent.bare.BareAddon;
import dev.resolvent.bare.BareRuntime;
import dev.resolvent.bare.runtime.BareExtensions;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The flags for Bare's hosts and addons. Their defaults are those that Bare packs with. */
final class AddonFlags {
  private static final List<Flag> OF_THE_RUNTIME =
      List.of(Flag.HOST, Flag.LINKED, Flag.LINKED_PROTOCOL);

  private AddonFlags() {}

  /** Bare on the hosts that a command line names. */
  static BareRuntime runtime(Bare modules, Invocation invocation) {
    BareRuntime runtime = BareRuntime.of(modules);
    if (invocation.has(Flag.HOST)) {
      List<String> hosts = Requests.items(invocation.values(Flag.HOST));
      if (hosts.isEmpty())
        throw new ResolveException(
            ErrorCode.INVALID_REQUEST, "--host takes a name, such as linux-x64");
      runtime = runtime.forHosts(hosts.toArray(String[]::new));
    }
    if (invocation.has(Flag.LINKED)) runtime = runtime.withLinkedAddons();
    return runtime.withLinkedProtocol(invocation.value(Flag.LINKED_PROTOCOL, "linked:"));
  }

  /** Removes the options that the rules for modules do not have, and that only a graph can use. */
  static void leaveToRuntime(Map<String, JsonValue> options, Invocation invocation) {
    for (Flag flag : OF_THE_RUNTIME) {
      if (options.remove(flag.option) != null
          && invocation.command().operands == Command.Operands.SPECIFIER)
        throw new ResolveException(
            ErrorCode.INVALID_REQUEST,
            flag.spelling
                + " is not for "
                + invocation.command().id()
                + " with bare; it needs --algorithm bare-addon, or check or graph");
    }
  }

  /** Adds the options that no flag has set. */
  static void fillIn(Map<String, JsonValue> options) {
    boolean isLinked = options.containsKey("linked");
    options.putIfAbsent("linked", JsonLiteral.FALSE);
    options.putIfAbsent(
        "extensions", JsonValue.of(isLinked ? List.of() : BareExtensions.OF_ADDONS));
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
