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
 */
record BareSettings(
    List<String> suffixes,
    JsonValue builtins,
    String builtinProtocol,
    Set<String> defer,
    String deferredProtocol,
    Map<String, String> engines,
    @Nullable JsonObject imports,
    JsonObject resolutions,
    boolean directories) {}
