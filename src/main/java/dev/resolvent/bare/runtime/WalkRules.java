package dev.resolvent.bare.runtime;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A runtime's rules for one condition, with the options that a walk through its files has to know.
 * {@code BareRuntime.rulesFor} returns these as a plain algorithm, which keeps them out of the API.
 */
public interface WalkRules extends Algorithm {
  /** Takes what {@code BareRuntime.rulesFor} has returned. */
  static WalkRules of(Algorithm rulesOfRuntime) {
    return (WalkRules) rulesOfRuntime;
  }

  /** The same runtime's rules for another condition. */
  WalkRules under(BareCondition condition);

  /** The rules for a module whose importer has named this map in an {@code imports} attribute. */
  WalkRules withImports(JsonObject map);

  /** The keys that match in a conditional target, with one set for each host. */
  List<Set<String>> keysOfHosts();

  /** Whether a URL stands for a built-in, a linked library or a deferred specifier, and no file. */
  boolean supplies(Url url);

  /** A module's entry in the {@code resolutions} option, or null. */
  @Nullable JsonObject preresolved(Url module);

  /** Whether the rules have the option {@code directories}, so that an import may lead to one. */
  boolean allowsDirectories();

  /** Whether files are known by their real paths. */
  boolean followsSymlinks();
}
