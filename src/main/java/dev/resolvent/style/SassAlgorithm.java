package dev.resolvent.style;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Known;
import dev.resolvent.machine.stack.StackMachine;
import dev.resolvent.url.Url;
import java.util.Set;

/**
 * Sass's two schemes, "sass:" for its built-in modules and "pkg:" for packages, in front of its
 * search for files.
 */
record SassAlgorithm(StyleAlgorithm files, StyleAlgorithm packages) implements Algorithm {
  private static final Set<String> BUILT_IN =
      Set.of(
          "sass:color",
          "sass:list",
          "sass:map",
          "sass:math",
          "sass:meta",
          "sass:selector",
          "sass:string");

  @Override
  public Machine start(String specifier, Url parent) {
    if (BUILT_IN.contains(specifier)) {
      return StackMachine.of(
          specifier,
          parent,
          new Known<>(Resolution.of(Url.parse(specifier), Format.BUILTIN, null)));
    }
    if (!specifier.startsWith("pkg:")) return files.start(specifier, parent);
    return packages.start(
        specifier, StyleAlgorithm.pathIn(specifier.substring("pkg:".length())), parent, false);
  }

  @Override
  public Url cacheKey(Url parent) {
    return files.cacheKey(parent);
  }
}
