package dev.resolvent.pack.adapter;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonNumber;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where the imports of a pack led in its project. A jar has no symbolic links, no table of Yarn's,
 * no tsconfig and only a part of each package, so the rules alone could find something else in it.
 * Every later release has to read this file; spec/pack-graaljs.md has its format.
 *
 * <p>Each path is a URL from the pack's root, without a leading "./".
 *
 * @param imports for each importer and specifier, the target, or {@link #NOWHERE}
 * @param requires the same for what is required
 * @param dependencies for each package with computed imports, and each package that it depends on,
 *     the directory whose node_modules holds the right copy
 * @param hasPolyfills whether the project had {@code @jspm/core}
 */
public record PackLinks(
    JsonObject imports, JsonObject requires, JsonObject dependencies, boolean hasPolyfills) {
  public static final String NAME = "resolvent-links.json";

  /** The target of an import that did not resolve. */
  public static final String NOWHERE = "";

  static final PackLinks NONE =
      new PackLinks(JsonObject.EMPTY, JsonObject.EMPTY, JsonObject.EMPTY, false);

  private static final int VERSION = 1;

  /** Returns {@link #NONE} for a directory that is no pack. */
  static PackLinks read(Host host, Url directory) {
    if (!directory.isFile()) return NONE;
    Url file = directory.resolve(NAME);
    String text = HostFailures.asking(file, () -> host.text(file));
    if (text == null) return NONE;
    try {
      if (JsonValue.parse(text) instanceof JsonObject json
          && new JsonNumber(VERSION).equals(json.get("linksVersion"))
          && json.get("imports") instanceof JsonObject imports
          && json.get("requires") instanceof JsonObject requires
          && json.get("dependencies") instanceof JsonObject dependencies)
        return new PackLinks(
            imports, requires, dependencies, json.get("hasPolyfills") == JsonLiteral.TRUE);
    } catch (JsonException e) {
      throw ResolveException.unreadable(file, e);
    }
    throw new ResolveException(
        INVALID_PACKAGE_CONFIGURATION,
        "Cannot read "
            + file
            + ": it does not hold the links of a pack of version "
            + VERSION
            + ". If a later Resolvent wrote it, run it with that one.");
  }

  public String toJson() {
    Map<String, JsonValue> members = new TreeMap<>();
    members.put("linksVersion", new JsonNumber(VERSION));
    members.put("hasPolyfills", hasPolyfills ? JsonLiteral.TRUE : JsonLiteral.FALSE);
    members.put("imports", imports);
    members.put("requires", requires);
    members.put("dependencies", dependencies);
    return JsonObject.of(members) + "\n";
  }
}
