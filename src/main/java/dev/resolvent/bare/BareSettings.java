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
 * @param unwrappedProtocol a URL with this protocol is replaced by the specifier in its path, which
 *     is then resolved. For modules it is the deferred protocol. For addons it is null, because
 *     they have to see a deferred URL as a candidate.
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
