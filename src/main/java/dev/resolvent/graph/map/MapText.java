package dev.resolvent.graph.map;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects the entries of an import map, and writes them as sorted and indented JSON. */
public final class MapText {
  private final Map<String, String> imports = new TreeMap<>();
  private final Map<String, Map<String, String>> scopes = new TreeMap<>();
  private final Map<String, String> integrity = new TreeMap<>();

  /** A null scope stands for "imports". */
  void add(@Nullable String scope, String key, String address) {
    Map<String, String> entries =
        scope == null ? imports : scopes.computeIfAbsent(scope, unused -> new TreeMap<>());
    entries.put(key, quoted(address));
  }

  public void addHash(String address, String hash) {
    integrity.put(address, quoted(hash));
  }

  public String toJson() {
    Map<String, String> sections = new LinkedHashMap<>();
    sections.put("imports", object(imports, 1));
    Map<String, String> written = new TreeMap<>();
    scopes.forEach((scope, entries) -> written.put(scope, object(entries, 2)));
    if (!written.isEmpty()) sections.put("scopes", object(written, 1));
    if (!integrity.isEmpty()) sections.put("integrity", object(integrity, 1));
    return object(sections, 0);
  }

  /** The values are JSON already. */
  private static String object(Map<String, String> members, int depth) {
    String indent = "\n" + "  ".repeat(depth);
    StringJoiner out = new StringJoiner(",", "{", indent + "}").setEmptyValue("{}");
    members.forEach((key, value) -> out.add(indent + "  " + quoted(key) + ": " + value));
    return out.toString();
  }

  /** The result is ASCII without markup, so it means the same in any page and in any encoding. */
  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') out.append('\\').append(c);
      else if (c >= ' ' && c <= '~' && c != '<' && c != '>' && c != '&') out.append(c);
      else out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
    }
    return out.append('"').toString();
  }
}
