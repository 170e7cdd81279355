package dev.resolvent.bare;

import static java.util.Objects.requireNonNull;

import dev.resolvent.bare.runtime.BareExtensions;
import dev.resolvent.machine.Algorithm;
import java.util.List;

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
  final Bare modules;
  final List<String> hosts;
  final boolean isLinked;
  final String linkedProtocol;
  final boolean followsLinks;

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
    return Bare.builder()
        .conditions("bare", "node")
        .extensions(BareExtensions.OF_MODULES.toArray(String[]::new));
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

  BareRuntime withModules(Bare rules) {
    return new BareRuntime(rules, hosts, isLinked, linkedProtocol, followsLinks);
  }

  /**
   * The rules for one kind of import: "import", "require", "addon" or "asset". Run a machine to its
   * end to get the result for each host.
   */
  public Algorithm rulesFor(String condition) {
    return new RuntimeRules(this, condition);
  }
}
