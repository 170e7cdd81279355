package dev.resolvent.pack.adapter;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.node.Node;
import dev.resolvent.project.Project;
import dev.resolvent.project.rules.ProjectInternals;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The algorithms of one context.
 *
 * @param forImport the rules for {@code import}
 * @param forLooseImport the rules for an import whose file {@code forImport} did not find, if any
 * @param forRequire the rules for {@code require}
 * @param additions what the default rules try besides; null if these are the user's
 */
public record ImportRules(
    Algorithm forImport,
    @Nullable Algorithm forLooseImport,
    Algorithm forRequire,
    @Nullable Additions additions) {
  /**
   * The further algorithms of the default rules.
   *
   * @param forBrowser the rules that find {@link BrowserBuilds}
   * @param forOwnSources the rules of a {@link SourceSearch} that look in no package
   * @param forAllSources those that do
   * @param installed lets an algorithm find the project's packages
   */
  record Additions(
      ImportRules forBrowser,
      ImportRules forOwnSources,
      ImportRules forAllSources,
      UnaryOperator<Algorithm> installed) {}

  public static ImportRules of(Algorithm forImport, Algorithm forRequire) {
    return new ImportRules(forImport, null, forRequire, null);
  }

  /**
   * Node.js's rules without its conditions and built-ins. The builds that packages offer to other
   * engines were mostly written for bundlers and leave extensions out. So an import that names no
   * file is searched for again as {@code require} would.
   */
  public static ImportRules standard(List<String> conditions, Set<String> builtins) {
    return new Defaults(builtins, null, rules -> rules).under(conditions);
  }

  /** The standard rules, with a project's tsconfig and the places of its packages. */
  public static ImportRules standard(
      List<String> conditions, Set<String> builtins, Project project) {
    ProjectInternals<?> internals = project.internals();
    return new Defaults(builtins, internals.choices().tsconfig(), internals::withPackages)
        .under(conditions);
  }

  UnaryOperator<Algorithm> installed() {
    return additions == null ? rules -> rules : additions.installed();
  }

  /** All the layers of these rules, around {@code standard}, which is the innermost. */
  ImportSearch searchIn(Host host, Resolvers standard, Set<String> builtins) {
    if (additions == null) return standard;
    return new SourceSearch(
        new BrowserBuilds(standard, new Resolvers(additions.forBrowser(), host), host, builtins),
        new Resolvers(additions.forOwnSources(), host),
        new Resolvers(additions.forAllSources(), host));
  }

  private record Defaults(
      Set<String> builtins, @Nullable Url tsconfig, UnaryOperator<Algorithm> installed) {
    ImportRules under(List<String> conditions) {
      List<String> withBrowser = new ArrayList<>(conditions);
      withBrowser.add("browser");
      return likeNode(
          conditions,
          new Additions(
              likeNode(withBrowser, null),
              of(
                  installed.apply(bundler("import", conditions).modules().build()),
                  installed.apply(bundler("require", conditions).modules().build())),
              of(
                  installed.apply(bundler("import", conditions).build()),
                  installed.apply(bundler("require", conditions).build())),
              installed));
    }

    private ImportRules likeNode(List<String> conditions, @Nullable Additions additions) {
      return new ImportRules(
          node(Node.esmBuilder(), "import", conditions),
          node(Node.cjsBuilder(), "import", conditions),
          node(Node.cjsBuilder(), "require", conditions),
          additions);
    }

    private Algorithm node(Node.Builder node, String verb, List<String> conditions) {
      return installed.apply(
          node.conditions(withVerb(verb, conditions))
              .builtins(builtins.toArray(String[]::new))
              .build());
    }

    private Bundler.Builder bundler(String verb, List<String> conditions) {
      Bundler.Builder builder =
          Bundler.builder()
              .conditionNames(withVerb(verb, conditions))
              .extensions(".ts", ".tsx", ".js", ".jsx", ".mjs", ".mts", ".json")
              .extensionAlias(
                  Map.of(
                      ".js", List.of(".js", ".ts", ".tsx", ".jsx"),
                      ".jsx", List.of(".jsx", ".tsx"),
                      ".mjs", List.of(".mjs", ".mts"),
                      ".cjs", List.of(".cjs", ".cts")))
              .extensionAliasForExports(true);
      return tsconfig == null ? builder.owningTsconfig() : builder.tsconfig(tsconfig);
    }

    private static String[] withVerb(String verb, List<String> conditions) {
      List<String> all = new ArrayList<>(List.of(verb, "module-sync"));
      all.addAll(conditions);
      return all.toArray(String[]::new);
    }
  }
}
