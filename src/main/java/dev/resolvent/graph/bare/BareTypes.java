package dev.resolvent.graph.bare;

import dev.resolvent.bare.BareType;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells how Bare loads a file. */
public final class BareTypes {
  private BareTypes() {}

  /** The type that an import's {@code type} attribute asks for. */
  public static BareType ofAttribute(String attribute) {
    for (BareType type : BareType.values()) {
      if (type.name().toLowerCase(Locale.ROOT).equals(attribute)) return type;
    }
    return BareType.UNKNOWN;
  }

  /**
   * The type of a file in a package, or in none. Bare takes an unknown extension for a script's.
   */
  public static BareType ofFile(Url file, @Nullable Manifest scope) {
    String name = file.name();
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".js", ".ts" ->
          scope != null && "module".equals(scope.string("type"))
              ? BareType.MODULE
              : BareType.SCRIPT;
      case ".mjs", ".mts" -> BareType.MODULE;
      case ".json" -> BareType.JSON;
      case ".bundle" -> BareType.BUNDLE;
      case ".bare", ".node" -> BareType.ADDON;
      case ".bin" -> BareType.BINARY;
      case ".txt" -> BareType.TEXT;
      default -> BareType.SCRIPT;
    };
  }

  /** Whether a file of a type is JavaScript, and so may have imports. */
  public static boolean isCode(BareType type) {
    return type == BareType.SCRIPT || type == BareType.MODULE;
  }
}
