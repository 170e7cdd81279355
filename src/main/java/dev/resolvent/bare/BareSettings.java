package dev.resolvent.bare;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options that stay the same through a resolution; {@link Bare.Builder} describes them.
 *
 * @param suffixes "" and then the extensions
 * @param unwrappedProtocol that of the URLs which stand for the specifier in their path. It is the
 *     deferred protocol, or null where a deferred URL is a candidate like any other.
 */
record BareSettings(
    List<String> suffixes,
    JsonValue builtins,
    String builtinProtocol,
    Set<String> defer,
    String deferredProtocol,
    @Nullable String unwrappedProtocol,
    Map<String, String> engines,
    @Nullable JsonObject imports,
    JsonObject resolutions,
    boolean directories) {

  BareSettings withoutExtensions() {
    return with(List.of(""), unwrappedProtocol, imports);
  }

  BareSettings keepingDeferredUrls() {
    return with(suffixes, null, imports);
  }

  BareSettings withImports(JsonObject map) {
    return with(suffixes, unwrappedProtocol, map);
  }

  private BareSettings with(
      List<String> newSuffixes, @Nullable String newProtocol, @Nullable JsonObject newImports) {
    return new BareSettings(
        newSuffixes,
        builtins,
        builtinProtocol,
        defer,
        deferredProtocol,
        newProtocol,
        engines,
        newImports,
        resolutions,
        directories);
  }
}
