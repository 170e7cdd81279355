package dev.resolvent.typescript.config;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.State;
import dev.resolvent.url.Url;

/**
 * A frame that loads tsconfigs. What it loads is the same for many imports, so a resolver remembers
 * it.
 *
 * @param <R> the type of the result
 */
abstract class ConfigFrame<R> extends Frame<R> {
  final ConfigLoader loader;

  ConfigFrame(ConfigLoader loader) {
    this.loader = loader;
  }

  /**
   * Loads a tsconfig with all that it extends. A malformed one is found too, and carries its fault.
   */
  final Move loadProject(Url tsconfig, State<Outcome<TsProject>> next) {
    return callOnce(loader.loadProject, tsconfig, next);
  }

  /** Loads all the projects that one references, directly or not. */
  final Move loadReferences(TsProject root, State<ProjectGraph> next) {
    return callOnce(loader.loadReferences, root.url(), next);
  }
}
