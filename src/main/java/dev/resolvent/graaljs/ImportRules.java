package dev.resolvent.graaljs;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.node.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The algorithms of one context.
 *
 * @param forImport the rules for {@code import}
 * @param forLooseImport the rules for an import whose file {@code forImport} did not find, if any
 * @param forRequire the rules for {@code require}
 * @param forBrowser the rules that find {@link BrowserBuilds}, if those are to be considered
 */
record ImportRules(
    Algorithm forImport,
    @Nullable Algorithm forLooseImport,
    Algorithm forRequire,
    @Nullable ImportRules forBrowser) {
  /**
   * Node.js's rules without its conditions and built-ins. The builds that packages offer to other
   * engines were mostly written for bundlers and leave extensions out. So an import that names no
   * file is searched for again as {@code require} would.
   */
  static ImportRules standard(List<String> conditions, Set<String> builtins) {
    List<String> withBrowser = new ArrayList<>(conditions);
    withBrowser.add("browser");
    return under(conditions, builtins, under(withBrowser, builtins, null));
  }

  private static ImportRules under(
      List<String> conditions, Set<String> builtins, @Nullable ImportRules forBrowser) {
    return new ImportRules(
        adapt(Node.esmBuilder(), "import", conditions, builtins),
        adapt(Node.cjsBuilder(), "import", conditions, builtins),
        adapt(Node.cjsBuilder(), "require", conditions, builtins),
        forBrowser);
  }

  private static Algorithm adapt(
      Node.Builder node, String verb, List<String> conditions, Set<String> builtins) {
    return node.conditions(verb, "module-sync")
        .addConditions(conditions.toArray(String[]::new))
        .builtins(builtins.toArray(String[]::new))
        .build();
  }
}
