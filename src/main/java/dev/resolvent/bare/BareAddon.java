package dev.resolvent.bare;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.stack.StackMachine;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;

/**
 * Bare's algorithm for native addons, event for event that of bare-addon-resolve 1.12.0.
 *
 * <pre>{@code
 * BareAddon addons = BareAddon.builder().hosts("linux-x64").extensions(".bare", ".node").build();
 * Machine machine = addons.start(".", Url.parse("file:///app/node_modules/sodium/binding.js"));
 * }</pre>
 *
 * <p>Its machines yield only {@code PackageRequest}, {@code Candidate} and {@code Done}. With
 * several hosts, a machine goes on after the first candidate that exists, to find the other hosts'.
 */
public final class BareAddon implements Algorithm {
  private final Bare modules;
  private final AddonSettings options;

  private BareAddon(Bare modules, AddonSettings options) {
    this.modules = modules;
    this.options = options;
  }

  /** Starts from the reference's defaults: no hosts, no extensions, and linked names allowed. */
  public static Builder builder() {
    return builder(Bare.builder().build());
  }

  /**
   * The same, with the built-ins, resolutions, conditions and protocols of some rules for modules.
   * Those rules also follow the targets in the resolutions.
   */
  public static Builder builder(Bare modules) {
    return new Builder(modules);
  }

  /** Bare's name for the system and the processor that this JVM runs on, such as "linux-x64". */
  public static String localHost() {
    return AddonHost.nameFor(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
  }

  @Override
  public Machine start(String specifier, Url parent) {
    return StackMachine.of(
        specifier, parent, new AddonFrame(specifier, parent, options), Status::toDone);
  }

  @Override
  public Url cacheKey(Url parent) {
    return modules.cacheKey(parent);
  }

  /** The options that only addons have. Each call replaces what an earlier one set. */
  public static final class Builder {
    private final Bare modules;
    private List<String> hosts = List.of();
    private List<String> extensions = List.of();
    private boolean linked = true;
    private String linkedProtocol = "linked:";

    private Builder(Bare modules) {
      this.modules = modules;
    }

    /** The hosts to find the addon for, such as "linux-x64" or "ios-arm64-simulator". */
    public Builder hosts(String... hosts) {
      this.hosts = List.of(hosts);
      return this;
    }

    /** The extensions of an addon, with their dots. Without any, no native file is looked for. */
    public Builder extensions(String... extensions) {
      this.extensions = List.of(extensions);
      return this;
    }

    /** Whether a host without a prebuild gets the name of a linked library; true unless set. */
    public Builder linked(boolean linked) {
      this.linked = linked;
      return this;
    }

    /** What the URL of a linked library starts with; "linked:" unless set. */
    public Builder linkedProtocol(String protocol) {
      linkedProtocol = protocol;
      return this;
    }

    /** Makes the algorithm. */
    public BareAddon build() {
      List<AddonHost> parsed = new ArrayList<>();
      for (String host : hosts) parsed.add(AddonHost.named(host));
      return new BareAddon(
          modules,
          new AddonSettings(
              modules.context(), List.copyOf(parsed), extensions, linked, linkedProtocol));
    }
  }
}
