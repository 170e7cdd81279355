package dev.resolvent.pnp;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Task;
import dev.resolvent.pnp.data.PnpInstallation;
import dev.resolvent.url.Url;

/**
 * A project that Yarn has installed as Plug'n'Play. It gives other rules Yarn's table of packages
 * in place of the search through node_modules. Threads may share it.
 *
 * <pre>{@code
 * PlugAndPlay yarn = PlugAndPlay.at(Url.of(Path.of("app")));
 * Resolver resolver = Resolver.of(yarn.applyTo(Node.esm()), PnpHost.of(DiskHost.create()));
 * }</pre>
 *
 * <p>The table is asked of the host when a package is first looked for, and again once the host
 * reports a change to it. All the rules that one instance is applied to share one copy of it.
 */
public final class PlugAndPlay {
  private final PnpInstallation installation;

  private PlugAndPlay(PnpInstallation installation) {
    this.installation = installation;
  }

  /**
   * The project whose .pnp.cjs is in a directory, or nearest above it or above a file. If there is
   * none, packages are searched for in node_modules as usual.
   *
   * @throws IllegalArgumentException if the URL has an opaque path
   */
  public static PlugAndPlay at(Url project) {
    return new PlugAndPlay(new PnpInstallation(project));
  }

  /**
   * The rules of Node.js, TypeScript or a bundler, or any that are composed of them, within this
   * project. Rules that have another way of finding packages keep it.
   */
  public Algorithm applyTo(Algorithm rules) {
    return installation.applyTo(requireNonNull(rules, "rules"));
  }

  /** Lets a task that has not started, such as loading a tsconfig, find this project's packages. */
  public <T> Task<T> applyTo(Task<T> task) {
    return installation.givenTo(requireNonNull(task, "task"));
  }
}
