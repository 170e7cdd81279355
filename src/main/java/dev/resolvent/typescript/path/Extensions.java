package dev.resolvent.typescript.path;

import dev.resolvent.url.Url;
import java.util.List;

/** The file extensions that TypeScript knows. */
public final class Extensions {
  /** Those of declarations come before the shorter ones that they end with. */
  private static final List<String> KNOWN =
      List.of(
          ".js", ".d.ts", ".ts", ".tsx", ".jsx", ".mjs", ".cjs", ".json", ".d.mts", ".mts",
          ".d.cts", ".cts");

  private Extensions() {}

  /** The known extension that a name or a path ends with, or "". */
  public static String of(String name) {
    for (String extension : KNOWN) {
      if (name.endsWith(extension)) return extension;
    }
    return "";
  }

  /** The known extension of a file, or "". */
  public static String of(Url file) {
    return file.isDirectory() ? "" : of(file.name());
  }

  /** Whether the extension makes a file an ECMAScript module in any package. */
  public static boolean isModule(String extension) {
    return extension.endsWith("mts") || extension.equals(".mjs");
  }

  /** Whether the extension makes a file CommonJS in any package. */
  public static boolean isCommonJs(String extension) {
    return extension.endsWith("cts") || extension.equals(".cjs");
  }

  /** Whether the {@code type} of its package decides the format of a file. */
  public static boolean dependsOnPackage(String extension) {
    return switch (extension) {
      case ".ts", ".tsx", ".d.ts", ".js", ".jsx" -> true;
      default -> false;
    };
  }

  /** Whether a file holds declarations alone, for a module or, as "a.d.css.ts", for an asset. */
  public static boolean isDeclaration(String name) {
    String extension = of(name);
    return extension.startsWith(".d.") || (extension.equals(".ts") && name.contains(".d."));
  }
}
