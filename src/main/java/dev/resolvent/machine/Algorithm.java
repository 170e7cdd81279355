package dev.resolvent.machine;

import dev.resolvent.url.Url;

/**
 * A set of resolution rules with its options. It does no I/O, and threads may share it.
 *
 * <pre>{@code
 * Machine machine = Node.esm().start("preact/hooks", parent);
 * }</pre>
 */
@FunctionalInterface
public interface Algorithm {
  /** Makes the machine that resolves what the module at {@code parent} imports. */
  Machine start(String specifier, Url parent);

  /**
   * Returns the part of {@code parent} that a successful result depends on. Resolvers share cached
   * results among parents with equal keys, so an algorithm that looks only at the parent's
   * directory should return that directory.
   */
  default Url cacheKey(Url parent) {
    return parent;
  }
}
