package dev.resolvent.graph.map;

import dev.resolvent.manifest.text.JsonOutput;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects the entries of an import map, and writes them as sorted and indented JSON. */
public final class MapText {
  private final Map<String, String> imports = new TreeMap<>();
  private final Map<String, Map<String, String>> scopes = new TreeMap<>();
  private final Map<String, String> integrity = new TreeMap<>();

  /** A null scope stands for "imports". */
  public void add(@Nullable String scope, String key, String address) {
    Map<String, String> entries =
        scope == null ? imports : scopes.computeIfAbsent(scope, unused -> new TreeMap<>());
    entries.put(key, address);
  }

  public void addHash(List<String> addresses, String hash) {
    for (String address : addresses) integrity.put(address, hash);
  }

  public String toJson() {
    StringWriter text = new StringWriter();
    JsonOutput out = JsonOutput.forPage(text).object();
    write("imports", imports, out);
    if (!scopes.isEmpty()) {
      out.object("scopes");
      scopes.forEach((scope, entries) -> write(scope, entries, out));
      out.end();
    }
    if (!integrity.isEmpty()) write("integrity", integrity, out);
    out.end();
    return text.toString();
  }

  private static void write(String name, Map<String, String> members, JsonOutput out) {
    out.object(name);
    members.forEach(out::field);
    out.end();
  }
}
