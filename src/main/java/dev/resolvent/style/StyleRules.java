package dev.resolvent.style;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The rules for the references of style sheets and of components' templates. What Vite or webpack's
 * loaders would find is found.
 *
 * <pre>{@code
 * StyleRules rules = new StyleRules(Bundler::browserBuilder, List.of());
 * Algorithm sass = rules.forKind(ScannedReference.Kind.SASS_USE).orElseThrow();
 * }</pre>
 */
public final class StyleRules {
  /** A package's "main" and the default of its "exports" are mostly meant for scripts. */
  private static final Pattern NO_SCRIPT =
      Pattern.compile("(?<!\\.js|\\.[cm]js|\\.ts|\\.jsx|\\.tsx|\\.json|\\.node)$");

  private static final Pattern SASS_SHEET = Pattern.compile("\\.(?:s?css|sass)$");

  private final Algorithm css;
  private final Algorithm sassUse;
  private final Algorithm sassImport;
  private final Algorithm less;
  private final Algorithm asset;

  /**
   * @param project makes a new builder with the project's aliases, roots and tsconfig
   * @param loadPaths the directories in which Sass and Less also look
   */
  public StyleRules(Supplier<Bundler.Builder> project, List<Url> loadPaths) {
    List<Url> directories = loadPaths.stream().map(Url::asDirectory).toList();
    css =
        new StyleAlgorithm(
            StyleNames.CSS, List.of(), List.of(sheets(project.get(), "style").build()));
    less =
        new StyleAlgorithm(
            StyleNames.LESS,
            directories,
            withAndWithoutExports(() -> sheets(project.get(), "less")));
    asset =
        new StyleAlgorithm(StyleNames.EXACT, List.of(), List.of(exactFiles(project.get()).build()));
    List<Bundler> bundlers = withAndWithoutExports(() -> sheets(project.get(), "sass"));
    List<Bundler> packages =
        withAndWithoutExports(
            () ->
                exactFiles(Bundler.builder())
                    .mainFields("sass", "style")
                    .conditionNames("sass", "style")
                    .restrictions(SASS_SHEET));
    sassUse = sass(StyleNames.SASS_USE, directories, bundlers, packages);
    sassImport = sass(StyleNames.SASS_IMPORT, directories, bundlers, packages);
  }

  /**
   * Sass's "pkg:", Angular's builder, and a node_modules among the load paths look past exports.
   */
  private static List<Bundler> withAndWithoutExports(Supplier<Bundler.Builder> rules) {
    return List.of(rules.get().build(), rules.get().exportsFields().build());
  }

  private static Algorithm sass(
      StyleNames names, List<Url> loadPaths, List<Bundler> bundlers, List<Bundler> packages) {
    return new SassAlgorithm(
        new StyleAlgorithm(names, loadPaths, bundlers),
        new StyleAlgorithm(names, List.of(), packages));
  }

  /** Drops what is meant for scripts. Each language adds its own extensions and index files. */
  private static Bundler.Builder exactFiles(Bundler.Builder builder) {
    return builder
        .aliasFields()
        .mainFields()
        .mainFiles()
        .extensions()
        .extensionAlias(Map.of())
        .enforceExtension(false)
        .fullySpecified(false)
        .builtinModules(false);
  }

  private static Bundler.Builder sheets(Bundler.Builder builder, String language) {
    return exactFiles(builder)
        .mainFields(language, "style", "main")
        .conditionNames(language, "style", "...")
        .restrictions(NO_SCRIPT);
  }

  /** The rules for a kind of reference, unless it is one that only scripts and pages have. */
  public Optional<Algorithm> forKind(ScannedReference.Kind kind) {
    return switch (kind) {
      case CSS_IMPORT, STYLE_URL -> Optional.of(css);
      case SASS_USE -> Optional.of(sassUse);
      case SASS_IMPORT -> Optional.of(sassImport);
      case LESS_IMPORT -> Optional.of(less);
      case STYLE_ASSET, TEMPLATE_URL -> Optional.of(asset);
      default -> Optional.empty();
    };
  }
}
