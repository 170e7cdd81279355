package dev.resolvent.node;

import dev.resolvent.node.packages.Imports;
import dev.resolvent.node.packages.Locator;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options of one {@link Node}; its builder describes them. */
record Options(
    Set<String> conditions, Set<String> builtins, boolean preserveSymlinks, List<Url> searchPaths)
    implements Imports.Dependencies {

  /** The URL of a built-in that is named with or without "node:", or null. */
  @Nullable Url builtin(String specifier) {
    if (!specifier.startsWith("node:"))
      return builtins.contains(specifier) ? Url.parse("node:" + specifier) : null;
    String name = specifier.substring("node:".length());
    boolean known =
        builtins.contains(specifier) || (builtins.contains(name) && !name.startsWith("node:"));
    return known ? Url.parse(specifier) : null;
  }

  @Override
  public Locator<?> find(String specifier, Url importingManifest) {
    return new PackageResolve(specifier, importingManifest, this);
  }
}
