package dev.resolvent.machine.stack;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells a module's format from its URL and its package's {@code type}. */
public final class Formats {
  private Formats() {}

  /** A result about which nothing is known but its URL. */
  public static Resolution describe(Url module) {
    return Resolution.of(module, of(module), null);
  }

  /** The format as far as the URL alone tells it. */
  public static Format of(Url url) {
    if (url.hasRootedPath()) {
      String extension = FilePaths.extension(url);
      return extension.equals(".bare") ? Format.ADDON : of(extension, null);
    }
    return switch (url.scheme()) {
      case "node", "builtin" -> Format.BUILTIN;
      case "linked" -> Format.ADDON;
      case "data" -> ofMediaType(url.path());
      default -> Format.UNDETERMINED;
    };
  }

  public static Format of(String extension, @Nullable String packageType) {
    if (dependsOnPackage(extension)) {
      if ("module".equals(packageType)) return Format.MODULE;
      return "commonjs".equals(packageType) ? Format.COMMONJS : Format.UNDETERMINED;
    }
    return switch (extension) {
      case ".mjs", ".mts" -> Format.MODULE;
      case ".cjs", ".cts" -> Format.COMMONJS;
      case ".json" -> Format.JSON;
      case ".node" -> Format.ADDON;
      case ".wasm" -> Format.WASM;
      default -> Format.UNDETERMINED;
    };
  }

  public static boolean dependsOnPackage(String extension) {
    return extension.equals(".js") || extension.equals(".ts") || extension.isEmpty();
  }

  private static Format ofMediaType(String data) {
    return switch (data.split("[;,]", 2)[0].trim().toLowerCase(Locale.ROOT)) {
      case "text/javascript", "application/javascript" -> Format.MODULE;
      case "application/json" -> Format.JSON;
      case "application/wasm" -> Format.WASM;
      default -> Format.UNDETERMINED;
    };
  }
}
