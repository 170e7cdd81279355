package dev.resolvent.graaljs;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.node.Node;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The algorithms of one context.
 *
 * @param forImport the rules for {@code import}
 * @param forLooseImport the rules for an import whose file {@code forImport} did not find, if any
 * @param forRequire the rules for {@code require}
 */
record ImportRules(Algorithm forImport, @Nullable Algorithm forLooseImport, Algorithm forRequire) {
  /**
   * Node.js's rules without its conditions and built-ins. What packages offer to other engines was
   * mostly written for bundlers and leaves extensions out, so imports may search as require does.
   */
  static ImportRules standard(List<String> conditions, Set<String> builtins) {
    return new ImportRules(
        adapt(Node.esmBuilder(), "import", conditions, builtins),
        adapt(Node.cjsBuilder(), "import", conditions, builtins),
        adapt(Node.cjsBuilder(), "require", conditions, builtins));
  }

  private static Algorithm adapt(
      Node.Builder node, String verb, List<String> conditions, Set<String> builtins) {
    return node.conditions(verb, "module-sync")
        .addConditions(conditions.toArray(String[]::new))
        .builtins(builtins.toArray(String[]::new))
        .build();
  }
}
