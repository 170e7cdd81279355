package dev.resolvent.batch;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.host.Host;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Answers the requests for {@code scan}, which list the imports of a file. */
final class ScanRequests {
  private ScanRequests() {}

  static JsonObject respond(Fields request, Host host) {
    Url file = request.url("parent").withoutQueryAndFragment();
    new Fields(request.object("options"), "options.").refuseOthers();
    byte[] contents = host.read(file, SizeLimit.SOURCE);
    if (contents == null) {
      throw new ResolveException(
          MODULE_NOT_FOUND, "Cannot scan " + file + ": there is no such file");
    }
    ScanResult result = ImportScanner.scan(file.toString(), contents);
    Map<String, JsonValue> response = new LinkedHashMap<>();
    response.put("imports", list(result.imports(), "specifier"));
    response.put("computed", list(result.computedImports(), "expression"));
    response.put("moduleSyntax", JsonValue.of(result.hasModuleSyntax()));
    response.put("commonJsSigns", JsonValue.of(result.hasCommonJsSigns()));
    return JsonObject.of(response);
  }

  private static JsonValue list(List<ScannedImport> imports, String nameOfText) {
    List<JsonValue> items = new ArrayList<>();
    // A bundle repeats a few specifiers, kinds and columns, and sharing them spares the heap.
    Map<JsonValue, JsonValue> shared = new HashMap<>();
    for (ScannedImport found : imports) {
      Map<String, JsonValue> item = new LinkedHashMap<>();
      item.put(nameOfText, JsonValue.of(found.specifier()));
      item.put("kind", JsonValue.of(found.kind().name().toLowerCase(Locale.ROOT)));
      item.put("line", JsonValue.of(found.line()));
      item.put("column", JsonValue.of(found.column()));
      if (found.isTypeOnly()) item.put("typeOnly", JsonValue.of(true));
      if (found.isOptional()) item.put("optional", JsonValue.of(true));
      found.typeAttribute().ifPresent(type -> item.put("type", JsonValue.of(type)));
      item.replaceAll(
          (name, value) ->
              name.equals("line") ? value : shared.computeIfAbsent(value, same -> same));
      items.add(JsonObject.of(item));
    }
    return new JsonArray(items);
  }
}
