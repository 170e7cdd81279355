package dev.resolvent.typescript;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.options.Settings;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.FileKind;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.typescript.path.Wildcards;
import dev.resolvent.typescript.search.FoundFile;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that {@code declare module} gives. Each resolves to {@code ambient:NAME}. */
final class AmbientModules {
  private final JsonObject names;

  AmbientModules(List<String> declared) {
    Map<String, JsonValue> members = new LinkedHashMap<>();
    for (String name : declared) members.put(name, JsonLiteral.TRUE);
    names = JsonObject.of(members);
  }

  boolean isEmpty() {
    return names.size() == 0;
  }

  /** A name without a wildcard comes before any file. */
  @Nullable Resolution exact(String specifier) {
    return names.get(specifier) == null || Paths.isPath(specifier) ? null : resolution(specifier);
  }

  /** A wildcard comes after any file that the compiler would read. */
  @Nullable Resolution wildcard(String specifier) {
    KeyMatch match = isEmpty() ? null : Wildcards.bestPattern(names, specifier);
    return match == null ? null : resolution(match.key());
  }

  /** Whether tsc would take the file that it has found into the program. */
  static boolean isReadByCompiler(FoundFile file, Url parent, Settings settings) {
    FileKind kind = FileKind.of(Extensions.of(file.url()));
    if (kind == FileKind.JAVASCRIPT) return settings.allowsJs() && !file.isInLibrary();
    if (kind == FileKind.JSON) return settings.resolvesJson();
    return !file.declaresAsset()
        || settings.allowsArbitraryExtensions()
        || Extensions.isDeclaration(parent.name());
  }

  private static Resolution resolution(String name) {
    String encoded = PercentEncoding.FILE_PATH.encode(name);
    String opaque = encoded.startsWith("/") ? "%2F" + encoded.substring(1) : encoded;
    return Resolution.of(Url.parse("ambient:" + opaque), Format.BUILTIN, null);
  }
}
