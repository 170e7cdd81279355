package dev.resolvent.typescript.options;

import dev.resolvent.manifest.text.Text;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The compiler options that bear on module resolution, on which imports are run, or on what is
 * emitted.
 */
public enum Option {
  MODULE_RESOLUTION(
      "moduleResolution", "classic", "node10", "node", "node16", "nodenext", "bundler"),
  MODULE(
      "module",
      "none",
      "commonjs",
      "amd",
      "system",
      "umd",
      "es6",
      "es2015",
      "es2020",
      "es2022",
      "esnext",
      "node16",
      "node18",
      "node20",
      "nodenext",
      "preserve"),
  TARGET(
      "target", "es3", "es5", "es6", "es2015", "es2016", "es2017", "es2018", "es2019", "es2020",
      "es2021", "es2022", "es2023", "es2024", "es2025", "es2026", "esnext"),
  BASE_URL("baseUrl", Type.DIRECTORY),
  PATHS("paths", Type.PATHS),
  ROOT_DIRS("rootDirs", Type.DIRECTORIES),
  TYPE_ROOTS("typeRoots", Type.DIRECTORIES),
  MODULE_SUFFIXES("moduleSuffixes", Type.WORDS),
  CUSTOM_CONDITIONS("customConditions", Type.WORDS),
  RESOLVE_JSON_MODULE("resolveJsonModule", Type.FLAG),
  RESOLVE_PACKAGE_JSON_EXPORTS("resolvePackageJsonExports", Type.FLAG),
  RESOLVE_PACKAGE_JSON_IMPORTS("resolvePackageJsonImports", Type.FLAG),
  ALLOW_JS("allowJs", Type.FLAG),
  CHECK_JS("checkJs", Type.FLAG),
  ALLOW_ARBITRARY_EXTENSIONS("allowArbitraryExtensions", Type.FLAG),
  PRESERVE_SYMLINKS("preserveSymlinks", Type.FLAG),
  OUT_DIR("outDir", Type.DIRECTORY),
  DECLARATION_DIR("declarationDir", Type.DIRECTORY),
  ROOT_DIR("rootDir", Type.DIRECTORY),
  COMPOSITE("composite", Type.FLAG),
  VERBATIM_MODULE_SYNTAX("verbatimModuleSyntax", Type.FLAG),
  PRESERVE_VALUE_IMPORTS("preserveValueImports", Type.FLAG),
  JSX("jsx", "preserve", "react", "react-native", "react-jsx", "react-jsxdev"),
  JSX_IMPORT_SOURCE("jsxImportSource", Type.WORD),
  JSX_FACTORY("jsxFactory", Type.WORD),
  JSX_FRAGMENT_FACTORY("jsxFragmentFactory", Type.WORD),
  EXPERIMENTAL_DECORATORS("experimentalDecorators", Type.FLAG),
  EMIT_DECORATOR_METADATA("emitDecoratorMetadata", Type.FLAG),
  USE_DEFINE_FOR_CLASS_FIELDS("useDefineForClassFields", Type.FLAG),
  DISABLE_SOLUTION_SEARCHING("disableSolutionSearching", Type.FLAG),
  DISABLE_REFERENCED_PROJECT_LOAD("disableReferencedProjectLoad", Type.FLAG),
  DISABLE_SOURCE_REDIRECT("disableSourceOfProjectReferenceRedirect", Type.FLAG);

  /** The shape of an option's value. */
  public enum Type {
    FLAG,
    CHOICE,
    WORD,
    WORDS,
    DIRECTORY,
    DIRECTORIES,
    PATHS
  }

  private final String key;
  private final Type type;

  @SuppressWarnings("ImmutableEnumChecker") // The list is an immutable copy.
  private final List<String> choices;

  Option(String key, Type type) {
    this.key = key;
    this.type = type;
    this.choices = List.of();
  }

  Option(String key, String... choices) {
    this.key = key;
    this.type = Type.CHOICE;
    this.choices = List.of(choices);
  }

  /** The option's name in a tsconfig. */
  public String key() {
    return key;
  }

  public Type type() {
    return type;
  }

  /** The choice that a word names in any letter case, or null if it names none. */
  public @Nullable Value choice(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return choices.contains(lower) ? new Value.Words(List.of(lower)) : null;
  }

  /** Says what the option accepts, in place of {@code given}. */
  public String complaint(String given) {
    String accepted =
        switch (type) {
          case FLAG -> "true or false";
          case CHOICE -> "one of " + String.join(", ", choices);
          case WORD, DIRECTORY -> "a string";
          case WORDS, DIRECTORIES -> "a list of strings";
          case PATHS -> "an object with a list of strings for each pattern";
        };
    return "\"" + key + "\" must be " + accepted + ", not " + Text.quoted(given);
  }
}
