package dev.resolvent.importmap;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.FailedSearch;
import dev.resolvent.machine.stack.NotFoundException;
import dev.resolvent.machine.stack.StackMachine;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An import map, as the HTML Standard parses and applies it. It is immutable.
 *
 * <pre>{@code
 * Url page = Url.parse("https://example.com/index.html");
 * ImportMap map = ImportMap.parse("{\"imports\": {\"lib/\": \"/vendor/lib/\"}}", page);
 * map.resolve("lib/a.js", page); // https://example.com/vendor/lib/a.js
 * }</pre>
 *
 * <p>As an {@link Algorithm} it resolves as a browser does, and asks the host nothing.
 */
public final class ImportMap implements Algorithm {
  static final String UNMAPPED = "It is a bare specifier, and the import map has no entry for it.";

  private final PrefixMap<Address> imports;
  private final PrefixMap<PrefixMap<Address>> scopes;
  private final Map<Url, String> integrity;
  private final List<String> warnings;

  ImportMap(
      PrefixMap<Address> imports,
      PrefixMap<PrefixMap<Address>> scopes,
      Map<Url, String> integrity,
      List<String> warnings) {
    this.imports = imports;
    this.scopes = scopes;
    this.integrity = integrity;
    this.warnings = warnings;
  }

  /** The map with no entries. */
  public static ImportMap empty() {
    return of(JsonObject.EMPTY, Url.parse("about:blank"));
  }

  /**
   * Parses an import map whose relative URLs start from {@code base}.
   *
   * @throws ResolveException if it is no JSON, passes a limit, or has a section that is no object
   */
  public static ImportMap parse(String text, Url base) {
    try {
      return of(JsonValue.parse(text), base);
    } catch (JsonException e) {
      throw ResolveException.unreadable(base, e);
    }
  }

  /**
   * Like {@link #parse}, for JSON that has been read.
   *
   * @throws ResolveException if the map or one of its sections is no object
   */
  public static ImportMap of(JsonValue json, Url base) {
    return new ImportMapParser(base).parse(json);
  }

  /** What parsing ignored or blocked, as a browser would report it: the first 50 faults. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * The URL that a browser would load.
   *
   * @throws ResolveException if an entry blocks the specifier, or it is bare and has no entry
   */
  public Url resolve(String specifier, Url parent) {
    Optional<Url> url = tryResolve(specifier, parent);
    if (url.isPresent()) return url.get();
    throw new NotFoundException(() -> new FailedSearch(specifier, parent, UNMAPPED, List.of()));
  }

  /**
   * Like {@link #resolve}, but a bare specifier with no entry is an empty result.
   *
   * @throws ResolveException if an entry blocks the specifier
   */
  public Optional<Url> tryResolve(String specifier, Url parent) {
    Url asUrl = Specifiers.asUrl(specifier, parent);
    for (String scope = scopes.longestKey(parent.toString());
        scope != null;
        scope = scopes.shorterKey(scope)) {
      Url scoped = Specifiers.match(scopes.get(scope), specifier, asUrl, parent);
      if (scoped != null) return Optional.of(scoped);
    }
    Url mapped = Specifiers.match(imports, specifier, asUrl, parent);
    return Optional.ofNullable(mapped != null ? mapped : asUrl);
  }

  /** The integrity metadata that the map gives a module. Nothing is verified here. */
  public Optional<String> integrity(Url module) {
    return Optional.ofNullable(integrity.get(module));
  }

  @Override
  public Machine start(String specifier, Url parent) {
    return StackMachine.of(specifier, parent, new BrowserResolve(this, specifier, parent));
  }

  /** The normalized map as JSON text: every URL is absolute, and a blocked entry is null. */
  @Override
  public String toString() {
    Map<String, JsonValue> hashes = new LinkedHashMap<>();
    integrity.forEach((url, hash) -> hashes.put(url.toString(), new JsonString(hash)));
    Map<String, JsonValue> sections = new LinkedHashMap<>();
    sections.put("imports", imports.toJson(Address::toJson));
    sections.put("scopes", scopes.toJson(scope -> scope.toJson(Address::toJson)));
    sections.put("integrity", JsonObject.of(hashes));
    return JsonObject.of(sections).toString();
  }
}
