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
  /** A package's "main" counts only if it is a style sheet. */
  private static final Pattern STYLE_SHEET =
      Pattern.compile("(?i)\\.(?:(?:p|post|s)?css|sass|less|sss|styl|stylus)$");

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
            StyleNames::css, List.of(), List.of(sheets(project.get(), "style").build()));
    less =
        new StyleAlgorithm(
            StyleNames::less, directories, List.of(sheets(project.get(), "less").build()));
    asset = new StyleAlgorithm(List::of, List.of(), List.of(exactFiles(project.get()).build()));
    // Angular's builder, and any load path that is a node_modules, look past a package's exports.
    List<Bundler> bundlers =
        List.of(
            sheets(project.get(), "sass").build(),
            sheets(project.get(), "sass").exportsFields().build());
    Bundler packages = sheets(Bundler.builder(), "sass").build();
    sassUse = sass(false, directories, bundlers, packages);
    sassImport = sass(true, directories, bundlers, packages);
  }

  private static Algorithm sass(
      boolean isImport, List<Url> loadPaths, List<Bundler> bundlers, Bundler packages) {
    return new SassAlgorithm(
        new StyleAlgorithm(path -> StyleNames.sass(path, isImport), loadPaths, bundlers),
        new StyleAlgorithm(path -> StyleNames.sass(path, isImport), List.of(), List.of(packages)));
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
        .restrictions(STYLE_SHEET);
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
