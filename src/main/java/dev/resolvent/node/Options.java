package dev.resolvent.node;

import dev.resolvent.node.packages.Builtins;
import dev.resolvent.node.packages.Imports;
import dev.resolvent.node.packages.Locator;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Set;

/** The options of one {@link Node}; its builder describes them. */
record Options(
    Set<String> conditions, Builtins builtins, boolean preserveSymlinks, List<Url> searchPaths)
    implements Imports.Dependencies {

  @Override
  public Locator<?> find(String specifier, Url importingManifest) {
    return new PackageResolve(specifier, importingManifest, this);
  }
}
