package dev.resolvent.bare;

import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a routine hands down to those it calls.
 *
 * @param conditions the lists of conditions still in play; below a conditional target there is one
 * @param openTargets the targets being followed. Every routine below the first target shares this
 *     list.
 * @param overrides preresolved maps that take the place of those in the options, the latest first
 */
record Context(
    BareSettings options,
    List<Set<String>> conditions,
    @Nullable List<String> openTargets,
    @Nullable PreresolvedOverride overrides) {
  record PreresolvedOverride(Url parent, JsonObject imports, @Nullable PreresolvedOverride outer) {}

  Context under(Set<String> matched) {
    return conditions.size() == 1
        ? this
        : new Context(options, List.of(matched), openTargets, overrides);
  }

  Context keepingDeferredUrls() {
    return new Context(options.keepingDeferredUrls(), conditions, openTargets, overrides);
  }

  Context withOpenTargets(List<String> targets) {
    return openTargets != null ? this : new Context(options, conditions, targets, overrides);
  }

  /** The imports that were resolved ahead of time for a module, or null. */
  @Nullable JsonObject preresolved(Url parent) {
    if (options.resolutions().size() == 0) return null;
    for (PreresolvedOverride entry = overrides; entry != null; entry = entry.outer()) {
      if (entry.parent().equals(parent)) return entry.imports();
    }
    return asMap(options.resolutions().get(parent.toString()));
  }

  /**
   * Returns a context in which the specifier's preresolved entry is null. Otherwise, resolving a
   * deferred specifier could find the entry that deferred it, and defer it again.
   */
  Context withoutPreresolved(String specifier, Url parent) {
    JsonObject imports = preresolved(parent);
    if (imports == null) return this;
    Map<String, JsonValue> members = imports.toMap();
    members.put(specifier, JsonLiteral.NULL);
    return new Context(
        options,
        conditions,
        openTargets,
        new PreresolvedOverride(parent, JsonObject.of(members), overrides));
  }

  /** A value as JavaScript would index it: an array has its positions for keys. */
  static @Nullable JsonObject asMap(@Nullable JsonValue value) {
    if (!(value instanceof JsonArray array)) return value instanceof JsonObject map ? map : null;
    Map<String, JsonValue> members = new LinkedHashMap<>();
    for (JsonValue item : array.items()) members.put(Integer.toString(members.size()), item);
    return JsonObject.of(members);
  }
}
