package dev.resolvent.node;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.node.packages.Imports;
import dev.resolvent.node.packages.Target;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Set;

/** The options of one {@link Node}, which its builder describes. */
record NodeSettings(
    boolean isEsm,
    Set<String> conditions,
    Set<String> yarnConditions,
    Builtins builtins,
    boolean preserveSymlinks,
    List<Url> searchPaths)
    implements Imports.Dependencies {
  @Override
  public Frame<Target> find(String specifier, Url importingManifest) {
    return new PackageResolve(specifier, importingManifest, this);
  }
}
