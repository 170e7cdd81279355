package dev.resolvent.bare;

import dev.resolvent.bare.runtime.BareCondition;
import dev.resolvent.bare.runtime.BareExtensions;
import dev.resolvent.bare.runtime.WalkRules;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules of a {@link BareRuntime} for one condition, on all of its hosts. */
final class RuntimeRules implements WalkRules {
  private final BareRuntime runtime;
  private final String condition;
  private final Context context;
  private final Algorithm algorithm;

  RuntimeRules(BareRuntime runtime, String condition) {
    String[] hosts = runtime.hosts.toArray(String[]::new);
    Bare modules = runtime.modules.forHosts(hosts).forCondition(condition);
    this.runtime = runtime;
    this.condition = condition;
    this.context = modules.context();
    this.algorithm = condition.equals("addon") ? addonRules(runtime, modules, hosts) : modules;
  }

  private static BareAddon addonRules(BareRuntime runtime, Bare modules, String[] hosts) {
    BareAddon.Builder addons = BareAddon.builder(modules).hosts(hosts);
    if (!runtime.isLinked) addons.extensions(BareExtensions.OF_ADDONS.toArray(String[]::new));
    return addons.linked(runtime.isLinked).linkedProtocol(runtime.linkedProtocol).build();
  }

  @Override
  public Machine start(String specifier, Url parent) {
    return algorithm.start(specifier, parent);
  }

  @Override
  public Url cacheKey(Url parent) {
    return algorithm.cacheKey(parent);
  }

  @Override
  public WalkRules under(BareCondition other) {
    return new RuntimeRules(runtime, other.key());
  }

  @Override
  public WalkRules withImports(JsonObject map) {
    return new RuntimeRules(
        runtime.withModules(runtime.modules.withImports(map.toMap())), condition);
  }

  @Override
  public List<Set<String>> keysOfHosts() {
    return context.conditions();
  }

  @Override
  public boolean supplies(Url url) {
    String protocol = url.scheme() + ":";
    return protocol.equals(context.options().builtinProtocol())
        || protocol.equals(context.options().deferredProtocol())
        || protocol.equals(runtime.linkedProtocol);
  }

  @Override
  public @Nullable JsonObject preresolved(Url module) {
    return context.preresolved(module);
  }

  @Override
  public boolean allowsDirectories() {
    return context.options().directories();
  }

  @Override
  public boolean followsSymlinks() {
    return runtime.followsLinks;
  }
}
