package dev.resolvent.typescript.options;

/**
 * The rules of the search that a version of TypeScript has changed. See {@link
 * CompilerVersion#has}.
 */
public enum RuleChange {
  /** An import may start with "#/". */
  ROOT_IMPORTS(6),

  /** A null in {@code exports} or {@code imports} ends the search, where it was passed over. */
  NULL_TARGET_ENDS_SEARCH(6),

  /** So does any null in {@code exports}, even that of the key "." and before {@code @types}. */
  EVERY_NULL_ENDS_SEARCH(7),

  /**
   * A package.json that is no strict JSON has no fields, where comments and commas were forgiven.
   */
  STRICT_MANIFESTS(7),

  /** A path into a package may name a file although it ends in a slash. */
  PACKAGE_PATH_LOSES_FINAL_SLASH(7),

  /** A target in {@code exports} or {@code imports} that ends in a slash names no file. */
  TARGET_KEEPS_FINAL_SLASH(7),

  /**
   * A rule that applies and finds nothing gives way to the next, where it had the last word. This
   * holds for a pattern in {@code typesVersions} or {@code paths}, for a nested package.json, and
   * for the source of an output.
   */
  MISS_FALLS_THROUGH(7),

  /** The "*" in a substitution goes even if the pattern captured nothing. */
  EMPTY_CAPTURE_REPLACES_STAR(7),

  /** The empty range in {@code typesVersions} is chosen as before, but maps nothing. */
  EMPTY_RANGE_MAPS_NOTHING(7),

  /** Doubled slashes count as one when a package imports itself by name. */
  OWN_SUBPATH_LOSES_EMPTY_NAMES(7),

  /** Only a list holds substitutions. Each character of a string used to be one. */
  SUBSTITUTIONS_NEED_LIST(7),

  /** A manifest's file that is found under a module suffix keeps the suffix in the result. */
  MANIFEST_FILE_KEEPS_SUFFIX(7),

  /** An output leads to a source of any kind, even in the pass that looks for types alone. */
  ANY_SOURCE_IN_EACH_PASS(7),

  /** An import of one of the {@code rootDirs} itself leads only to directories in the others. */
  ROOT_DIR_IS_NO_FILE(7),

  /** In {@code typeRoots}, ".." may climb out of a directory that is missing. */
  TYPE_ROOTS_NORMALIZE_PATHS(7),

  /**
   * With a {@code module} such as node16, a file of no known type is CommonJS under any strategy.
   */
  NODE_MODULE_KIND_IMPLIES_REQUIRE(7),

  /** An option whose value does not fit keeps what it inherits, where it used to be unset. */
  MISFIT_OPTION_IS_IGNORED(7),

  /** In a list of bases, a later one takes an option back only by a null in its own text. */
  NULL_OPTION_IS_NOT_INHERITED(7);

  final int since;

  RuleChange(int since) {
    this.since = since;
  }
}
