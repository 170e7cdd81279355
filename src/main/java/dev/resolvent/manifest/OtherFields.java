package dev.resolvent.manifest;

import dev.resolvent.manifest.text.UnreadMembers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of a manifest that few callers read. Each is parsed when it is first asked for. */
final class OtherFields {
  private static final OtherFields NONE = of(Map.of());

  private final List<String> names;
  private final String json;

  // Two threads that add a field at once may overwrite each other's map. That needs no lock,
  // because the field that was lost is just parsed again.
  private volatile Map<String, JsonValue> parsed;

  private OtherFields(List<String> names, String json, Map<String, JsonValue> parsed) {
    this.names = names;
    this.json = json;
    this.parsed = parsed;
  }

  static OtherFields of(Map<String, JsonValue> fields) {
    return new OtherFields(List.of(), "{}", Map.copyOf(fields));
  }

  static OtherFields unread(UnreadMembers members) {
    List<String> names = members.names();
    return names.isEmpty() ? NONE : new OtherFields(names, members.toJson(), Map.of());
  }

  @Nullable JsonValue get(String name) {
    JsonValue known = parsed.get(name);
    if (known != null || !names.contains(name)) return known;
    JsonObject alone = (JsonObject) JsonValues.READER.readMembers(json, Set.of(name), null);
    Map<String, JsonValue> more = new HashMap<>(parsed);
    more.put(name, alone.value(0));
    parsed = Map.copyOf(more);
    return alone.value(0);
  }
}
