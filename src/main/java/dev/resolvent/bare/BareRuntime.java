package dev.resolvent.bare;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Bare as it loads a whole application: the rules for its modules, addons and assets, on one host
 * or on several at once. It is immutable, and each method that changes something returns a copy.
 *
 * <pre>{@code
 * BareRuntime phones = BareRuntime.create().forHosts("ios-arm64", "android-arm64").withLinkedAddons();
 * BareGraph graph = BareGraph.of(phones, DiskHost.create(), List.of(main));
 * }</pre>
 */
public final class BareRuntime {
  /** The extensions that Bare tries for a module, in order. */
  public static final List<String> EXTENSIONS =
      List.of(".js", ".cjs", ".mjs", ".ts", ".cts", ".mts", ".json", ".bare", ".node");

  /** What a specifier is resolved for. */
  public enum Condition {
    /** An {@code import}, or {@code import.meta.resolve}. */
    IMPORT,
    /** A {@code require}, or {@code require.resolve}. */
    REQUIRE,
    /** A {@code require.addon}, or its relatives. */
    ADDON,
    /** A {@code require.asset}, or {@code import.meta.asset}. */
    ASSET,
    /** The value of an {@code imports} attribute, which matches none of the others. */
    DEFAULT;

    /** The condition as a manifest spells it. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Bare modules;
  private final List<String> hosts;
  private final boolean isLinked;
  private final String linkedProtocol;
  private final boolean followsLinks;

  private BareRuntime(
      Bare modules,
      List<String> hosts,
      boolean isLinked,
      String linkedProtocol,
      boolean followsLinks) {
    this.modules = modules;
    this.hosts = hosts;
    this.isLinked = isLinked;
    this.linkedProtocol = linkedProtocol;
    this.followsLinks = followsLinks;
  }

  /** Bare on this machine, with no built-ins. */
  public static BareRuntime create() {
    return of(moduleRules().build());
  }

  /** Bare on this machine, with other rules for modules. Start those from {@link #moduleRules}. */
  public static BareRuntime of(Bare modules) {
    return new BareRuntime(
        requireNonNull(modules, "modules"), List.of(BareAddon.localHost()), false, "linked:", true);
  }

  /** A builder with the runtime's own conditions, {@code bare} and {@code node}, and extensions. */
  public static Bare.Builder moduleRules() {
    return Bare.builder().conditions("bare", "node").extensions(EXTENSIONS.toArray(String[]::new));
  }

  /** Bare on all of these hosts, such as "linux-x64" or "ios-arm64-simulator". */
  public BareRuntime forHosts(String... names) {
    if (names.length == 0) throw new IllegalArgumentException("There must be at least one host");
    return new BareRuntime(modules, List.of(names), isLinked, linkedProtocol, followsLinks);
  }

  /** Takes each addon to be a library that is linked into the application, and no prebuild. */
  public BareRuntime withLinkedAddons() {
    return new BareRuntime(modules, hosts, true, linkedProtocol, followsLinks);
  }

  /** What the URL of a linked library starts with; "linked:" unless set. */
  public BareRuntime withLinkedProtocol(String protocol) {
    return new BareRuntime(
        modules, hosts, isLinked, requireNonNull(protocol, "protocol"), followsLinks);
  }

  /** Knows each file by the path that leads to it, as bare-pack does, and not by its real one. */
  public BareRuntime preservingSymlinks() {
    return new BareRuntime(modules, hosts, isLinked, linkedProtocol, false);
  }

  /**
   * The runtime as a module sees it whose importer has named these in an {@code imports} attribute.
   */
  public BareRuntime withImports(Map<String, ?> entries) {
    return new BareRuntime(
        modules.withImports(entries), hosts, isLinked, linkedProtocol, followsLinks);
  }

  /** The rules for one condition. Run a machine to its end to get the result for each host. */
  public Algorithm rulesFor(Condition condition) {
    Bare rules = under(condition);
    if (condition != Condition.ADDON) return rules;
    BareAddon.Builder addons = BareAddon.builder(rules).hosts(hosts.toArray(String[]::new));
    if (!isLinked) addons.extensions(".bare", ".node");
    return addons.linked(isLinked).linkedProtocol(linkedProtocol).build();
  }

  /** The sets of keys that match under a condition, with one set for each host. */
  public List<Set<String>> keysFor(Condition condition) {
    return under(condition).context().conditions();
  }

  private Bare under(Condition condition) {
    return modules.forHosts(hosts.toArray(String[]::new)).forCondition(condition.key());
  }

  /** Whether a URL stands for a built-in, a linked library or a deferred specifier, and no file. */
  public boolean supplies(Url url) {
    BareSettings options = modules.context().options();
    String protocol = url.scheme() + ":";
    return protocol.equals(options.builtinProtocol())
        || protocol.equals(options.deferredProtocol())
        || protocol.equals(linkedProtocol);
  }

  /** A module's entry in the {@code resolutions} option. */
  public Optional<JsonObject> preresolved(Url module) {
    return Optional.ofNullable(modules.context().preresolved(module));
  }

  /** Whether the rules have the option {@code directories}, so that an import may lead to one. */
  public boolean allowsDirectories() {
    return modules.context().options().directories();
  }

  /** Whether files are known by their real paths. */
  public boolean followsSymlinks() {
    return followsLinks;
  }
}
