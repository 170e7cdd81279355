package dev.resolvent.project.rules;

import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.ScannedReference;
import java.net.URL;

/** What a specifier is resolved for, which chooses among a package's rules. */
enum Purpose {
  IMPORT,
  REQUIRE,
  TYPES,
  REQUIRED_TYPES,
  /** The types that a comment names, which editors find whatever the tsconfig says. */
  COMMENT,
  /** A URL, in which "a.js" is a file beside the importer. */
  FILE,
  CSS_IMPORT,
  SASS_USE,
  SASS_IMPORT,
  LESS_IMPORT,
  STYLE_ASSET,
  STYLE_URL,
  TEMPLATE_URL;

  static Purpose of(ScannedImport source, boolean isErased) {
    boolean isRequire = source.kind() == ScannedImport.Kind.REQUIRE;
    if (isErased) return isRequire ? REQUIRED_TYPES : TYPES;
    return isRequire ? REQUIRE : IMPORT;
  }

  static Purpose of(ScannedReference reference) {
    return switch (reference.kind()) {
      case WORKER, URL, REFERENCE_PATH, PAGE_SCRIPT, ASSET, ADDON -> FILE;
      case IMPORTS_MAP, MANIFEST, PRERESOLVED -> FILE;
      case META_RESOLVE,
          GLOB,
          REQUIRE_RESOLVE,
          REQUIRE_CONTEXT,
          CREATED_REQUIRE,
          MODULE_REQUIRE,
          MOCK ->
          of(reference.asImport(), false);
      case JSDOC, REFERENCE_TYPES -> COMMENT;
      case CSS_IMPORT -> CSS_IMPORT;
      case SASS_USE -> SASS_USE;
      case SASS_IMPORT -> SASS_IMPORT;
      case LESS_IMPORT -> LESS_IMPORT;
      case STYLE_ASSET -> STYLE_ASSET;
      case STYLE_URL -> STYLE_URL;
      case TEMPLATE_URL -> TEMPLATE_URL;
    };
  }

  boolean isForCode() {
    return this == IMPORT || this == REQUIRE;
  }

  boolean isForTypes() {
    return this == TYPES || this == REQUIRED_TYPES || this == COMMENT;
  }

  boolean isRequire() {
    return this == REQUIRE || this == REQUIRED_TYPES;
  }

  boolean isForSheets() {
    return this == CSS_IMPORT || this == SASS_USE || this == SASS_IMPORT || this == LESS_IMPORT;
  }
}
