package dev.resolvent.importmap;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Implements the HTML Standard's "parse an import map string", for JSON that has already been read.
 */
final class ImportMapParser {
  private static final Set<String> SECTIONS = Set.of("imports", "scopes", "integrity");

  /** Each resolution repeats the warnings, so their number must not grow with the map. */
  private static final int MOST_WARNINGS = 50;

  private final Url base;
  private final List<String> warnings = new ArrayList<>();

  ImportMapParser(Url base) {
    this.base = base;
  }

  ImportMap parse(JsonValue json) {
    JsonObject map = object(json, "its top level");
    PrefixMap<Address> imports = specifiers(object(map.get("imports"), "\"imports\""));
    PrefixMap<PrefixMap<Address>> scopes = scopes(object(map.get("scopes"), "\"scopes\""));
    Map<Url, String> integrity = integrity(object(map.get("integrity"), "\"integrity\""));
    for (int i = 0; i < map.size(); i++) {
      if (!SECTIONS.contains(map.key(i))) ignore("top-level key", map.key(i), "it is unknown");
    }
    return new ImportMap(imports, scopes, integrity, List.copyOf(warnings));
  }

  /** "Sort and normalize a module specifier map". */
  private PrefixMap<Address> specifiers(JsonObject written) {
    Map<String, Address> entries = new HashMap<>();
    for (int i = 0; i < written.size(); i++) {
      String key = written.key(i);
      if (key.isEmpty()) {
        ignore("specifier", key, "it is empty");
        continue;
      }
      Address address = address(key, written.value(i));
      if (address instanceof Address.Blocked blocked) {
        warn("The import map blocks " + Text.quoted(key) + ": its address " + blocked.why());
      }
      Url url = Specifiers.asUrl(key, base);
      entries.put(url == null ? key : url.toString(), address);
    }
    return new PrefixMap<>(entries);
  }

  private Address address(String key, JsonValue value) {
    if (!(value instanceof JsonString string)) {
      return new Address.Blocked(value == JsonLiteral.NULL ? "is null" : "is not a string");
    }
    Url url = Specifiers.asUrl(string.value(), base);
    if (url == null) {
      return new Address.Blocked(
          Text.quoted(string.value())
              + " is no URL; a relative one starts with '/', './' or '../'");
    }
    if (key.endsWith("/") && !url.toString().endsWith("/")) {
      return new Address.Blocked(
          Text.quoted(string.value()) + " does not end in '/' as the key does");
    }
    return new Address.Valid(url);
  }

  /** "Sort and normalize scopes". */
  private PrefixMap<PrefixMap<Address>> scopes(JsonObject written) {
    Map<String, PrefixMap<Address>> scopes = new HashMap<>();
    for (int i = 0; i < written.size(); i++) {
      JsonObject entries = object(written.value(i), "the scope " + Text.quoted(written.key(i)));
      Url prefix = base.tryResolve(written.key(i));
      if (prefix == null) ignore("scope", written.key(i), "it is no URL");
      else scopes.put(prefix.toString(), specifiers(entries));
    }
    return new PrefixMap<>(scopes);
  }

  /** "Normalize a module integrity map". */
  private Map<Url, String> integrity(JsonObject written) {
    Map<Url, String> integrity = new LinkedHashMap<>();
    for (int i = 0; i < written.size(); i++) {
      Url url = Specifiers.asUrl(written.key(i), base);
      if (url == null) ignore("integrity of", written.key(i), "that is no URL");
      else if (written.value(i) instanceof JsonString hashes) integrity.put(url, hashes.value());
      else ignore("integrity of", written.key(i), "it is not a string");
    }
    return integrity;
  }

  private JsonObject object(@Nullable JsonValue value, String what) {
    if (value == null) return JsonObject.EMPTY;
    if (value instanceof JsonObject object) return object;
    throw new ResolveException(
        INVALID_PACKAGE_CONFIGURATION,
        "Cannot read the import map for " + base + ": " + what + " is not a JSON object");
  }

  private void warn(String warning) {
    if (warnings.size() < MOST_WARNINGS) warnings.add(warning);
    else if (warnings.size() == MOST_WARNINGS) warnings.add("The import map has further faults");
  }

  private void ignore(String what, String key, String why) {
    warn("The import map's " + what + " " + Text.quoted(key) + " is ignored: " + why);
  }
}
