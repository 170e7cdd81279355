package dev.resolvent.project.rules;

import dev.resolvent.graph.ImportEdge;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.project.model.Installations;
import dev.resolvent.url.Url;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * What a pack needs of a project, and users do not. This package is not exported, so the record may
 * change in any release.
 *
 * @param <P> the project's {@code Problem}, which this package lies below and cannot name
 * @param choices what the user has said about the rules
 * @param installations where each importer's packages lie
 * @param judge says what a check would about a broken edge, but advises only the given remedies
 */
public record ProjectInternals<P>(
    RuleChoices choices,
    Installations installations,
    BiFunction<ImportEdge, Set<Remedy>, P> judge) {
  /** The same rules, which also find the packages that Plug'n'Play keeps outside node_modules. */
  public Algorithm withPackages(Algorithm rules) {
    return new Algorithm() {
      @Override
      public Machine start(String specifier, Url parent) {
        return installations.givenTo(rules.start(specifier, parent), parent);
      }

      @Override
      public Url cacheKey(Url parent) {
        return rules.cacheKey(parent);
      }
    };
  }
}
