package dev.resolvent.batch;

import dev.resolvent.host.Host;
import dev.resolvent.importmap.ImportMap;
import dev.resolvent.jspm.Cdn;
import dev.resolvent.jspm.Jspm;
import dev.resolvent.jspm.KnownCdn;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the options of {@code jspm} and {@code import-map}. */
final class JspmOptions {
  private JspmOptions() {}

  static Setup setUpImportMap(Fields options, FileSource files) {
    ImportMap map = importMap(options, servers(options, files));
    return new Setup(map != null ? map : ImportMap.empty(), files.host());
  }

  static Setup setUp(Fields options, FileSource files) {
    return setUp(options, files, cdn -> cdn);
  }

  static Setup setUp(Fields options, FileSource files, UnaryOperator<Cdn> variant) {
    Servers servers = servers(options, files);
    Jspm.Builder jspm = Jspm.builder();
    if (options.has("conditions")) jspm.conditions(options.strings("conditions"));
    options.ifGiven(
        "cdn", field -> jspm.cdn(variant.apply(cdn(servers.logIn(options.string(field))))));
    options.ifGiven("registry", field -> jspm.registry(servers.logIn(options.url(field))));
    options.ifGiven("pins", field -> jspm.pins(options.stringMap(field)));
    ImportMap map = importMap(options, servers);
    if (map != null) jspm.importMap(map);
    Host host = servers.host();
    if (!files.isSealed()) return new Setup(jspm.build(), host);
    // Rules that are shared remember the versions they have chosen, and would not ask for them
    // again. New rules for each run make a case give the same events on every driver.
    return new Setup((specifier, parent) -> jspm.build().start(specifier, parent), host);
  }

  private static Cdn cdn(String written) {
    if (written.contains("/")) return Cdn.template(written);
    StringJoiner names = new StringJoiner(", ");
    for (KnownCdn known : KnownCdn.values()) {
      if (known.id().equalsIgnoreCase(written)) return known;
      names.add(known.id());
    }
    throw new IllegalArgumentException(
        Text.quoted(written) + " is not " + names + ", or a URL with {name} and {version}");
  }

  private static Servers servers(Fields options, FileSource files) {
    Servers servers = new Servers(files);
    options.ifGiven("allowedOrigins", field -> servers.allowOnly(options.strings(field)));
    return servers;
  }

  private static @Nullable ImportMap importMap(Fields options, Servers servers) {
    JsonValue inline = options.json("importMap");
    Url base = options.has("importMapBase") ? options.url("importMapBase") : null;
    if (options.has("importMapFile")) {
      if (inline != null) throw options.invalid("importMapFile", "cannot be given with importMap");
      Url file = servers.logIn(options.url("importMapFile"));
      return ImportMap.of(read(file, options, servers.host()), base != null ? base : file);
    }
    if (inline == null) return null;
    return base != null ? ImportMap.of(inline, base) : withoutBase(inline, options);
  }

  private static JsonValue read(Url file, Fields options, Host host) {
    try {
      String text = host.text(file);
      if (text == null) {
        throw options.invalid("importMapFile", "names " + file + ", and there is no such file");
      }
      return JsonValue.parse(text);
    } catch (JsonException e) {
      throw ResolveException.unreadable(file, e);
    }
  }

  /** A map needs no base if it means the same under any. */
  private static ImportMap withoutBase(JsonValue json, Fields options) {
    ImportMap map = ImportMap.of(json, Url.parse("about:blank"));
    if (!map.toString().equals(ImportMap.of(json, Url.parse("file:///")).toString())) {
      throw options.invalid("importMapBase", "is missing, and the import map has relative URLs");
    }
    return map;
  }
}
