package dev.resolvent.scan;

import org.jspecify.annotations.Nullable;

/** The languages of style sheets that are read. */
enum StyleSyntax {
  CSS,
  SCSS,
  INDENTED_SASS,
  LESS;

  /** The syntax with this extension or {@code lang}, or null. */
  static @Nullable StyleSyntax named(String name) {
    return switch (name) {
      case "css", "pcss", "postcss" -> CSS;
      case "scss" -> SCSS;
      case "sass" -> INDENTED_SASS;
      case "less" -> LESS;
      default -> null;
    };
  }

  boolean isSass() {
    return this == SCSS || this == INDENTED_SASS;
  }
}
