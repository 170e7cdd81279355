package dev.resolvent.bare;

import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How Bare loads a file. */
public enum BareType {
  /** A CommonJS module. */
  SCRIPT,
  /** An ECMAScript module. */
  MODULE,
  /** A JSON value. */
  JSON,
  /** A bundle of further modules. */
  BUNDLE,
  /** A native addon. */
  ADDON,
  /** Bytes. */
  BINARY,
  /** A string. */
  TEXT,
  /** What a {@code type} attribute asks for that Bare does not know. */
  UNKNOWN;

  /** The type that an import's {@code type} attribute asks for. */
  public static BareType ofAttribute(String attribute) {
    for (BareType type : values()) {
      if (type.name().toLowerCase(Locale.ROOT).equals(attribute)) return type;
    }
    return UNKNOWN;
  }

  /**
   * The type of a file in a package, or in none. Bare takes an unknown extension for a script's.
   */
  public static BareType ofFile(Url file, @Nullable Manifest scope) {
    String name = file.name();
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".js", ".ts" -> scope != null && "module".equals(scope.string("type")) ? MODULE : SCRIPT;
      case ".mjs", ".mts" -> MODULE;
      case ".json" -> JSON;
      case ".bundle" -> BUNDLE;
      case ".bare", ".node" -> ADDON;
      case ".bin" -> BINARY;
      case ".txt" -> TEXT;
      default -> SCRIPT;
    };
  }

  /** Whether a file of this type is JavaScript, and so may have imports. */
  public boolean isCode() {
    return this == SCRIPT || this == MODULE;
  }
}
