package dev.resolvent.node;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.node.map.PackageMap;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.node.packages.Imports;
import dev.resolvent.node.packages.Target;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options of one {@link Node}, which its builder describes. */
record NodeSettings(
    boolean isEsm,
    Set<String> conditions,
    Set<String> yarnConditions,
    Builtins builtins,
    boolean preserveSymlinks,
    List<Url> searchPaths,
    @Nullable PackageMap packageMap)
    implements Imports.Dependencies {
  @Override
  public Frame<Target> find(String specifier, Url importingManifest) {
    return new PackageResolve(specifier, importingManifest, this);
  }
}
