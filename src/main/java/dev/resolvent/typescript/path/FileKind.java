package dev.resolvent.typescript.path;

import org.jspecify.annotations.Nullable;

/** What a file holds, as its extension tells. */
public enum FileKind {
  TYPESCRIPT,
  DECLARATIONS,
  JAVASCRIPT,
  JSON;

  /** The kind for an extension that {@link Extensions} knows, or null for any other. */
  public static @Nullable FileKind of(String extension) {
    return switch (extension) {
      case ".ts", ".tsx", ".mts", ".cts" -> TYPESCRIPT;
      case ".d.ts", ".d.mts", ".d.cts", ".d.json.ts" -> DECLARATIONS;
      case ".js", ".jsx", ".mjs", ".cjs" -> JAVASCRIPT;
      case ".json" -> JSON;
      default -> null;
    };
  }
}
