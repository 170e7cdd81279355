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
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Answers the requests for {@code scan}, which list the imports of a file. */
final class ScanRequests {
  private ScanRequests() {}

  static JsonObject respond(Fields request, Host host) {
    Url file = request.url("parent").withoutQueryAndFragment();
    request.within("options").refuseOthers();
    byte[] contents = host.read(file, SizeLimit.SOURCE);
    if (contents == null) {
      throw new ResolveException(
          MODULE_NOT_FOUND, "Cannot scan " + file + ": there is no such file");
    }
    ScanResult result = ImportScanner.scan(file.toString(), contents);
    Map<String, JsonValue> response = new LinkedHashMap<>();
    response.put("imports", list(result.imports(), "specifier"));
    response.put("computed", list(result.computedImports(), "expression"));
    if (!result.references().isEmpty()) response.put("references", references(result.references()));
    if (!result.unreadLanguages().isEmpty())
      response.put("unread", JsonValue.of(result.unreadLanguages()));
    response.put("moduleSyntax", JsonValue.of(result.hasModuleSyntax()));
    response.put("commonJsSigns", JsonValue.of(result.hasCommonJsSigns()));
    return JsonObject.of(response);
  }

  private static JsonValue list(List<ScannedImport> imports, String nameOfText) {
    return array(imports, found -> describe(found, nameOfText, found.kind()));
  }

  private static JsonValue references(List<ScannedReference> references) {
    return array(references, ScanRequests::describe);
  }

  private static <T> JsonValue array(List<T> found, Function<T, Map<String, JsonValue>> describe) {
    List<JsonValue> items = new ArrayList<>();
    // A bundle repeats a few specifiers, kinds and columns, and sharing them spares the heap.
    Map<JsonValue, JsonValue> shared = new HashMap<>();
    for (T each : found) {
      Map<String, JsonValue> item = describe.apply(each);
      item.replaceAll(
          (name, value) ->
              name.equals("line") ? value : shared.computeIfAbsent(value, same -> same));
      items.add(JsonObject.of(item));
    }
    return new JsonArray(items);
  }

  private static Map<String, JsonValue> describe(
      ScannedImport found, String nameOfText, Enum<?> kind) {
    Map<String, JsonValue> item = new LinkedHashMap<>();
    item.put(nameOfText, JsonValue.of(found.specifier()));
    item.put("kind", JsonValue.of(kind.name().toLowerCase(Locale.ROOT).replace('_', '-')));
    item.put("line", JsonValue.of(found.line()));
    item.put("column", JsonValue.of(found.column()));
    if (found.isTypeOnly()) item.put("typeOnly", JsonValue.of(true));
    if (found.hasOnlyInlineTypes()) item.put("inlineTypes", JsonValue.of(true));
    if (found.isOptional()) item.put("optional", JsonValue.of(true));
    if (found.isDeferred()) item.put("deferred", JsonValue.of(true));
    if (found.isLeftToRuntime()) item.put("leftToRuntime", JsonValue.of(true));
    found.typeAttribute().ifPresent(type -> item.put("type", JsonValue.of(type)));
    found.importsAttribute().ifPresent(map -> item.put("imports", JsonValue.of(map)));
    found.fixedStart().ifPresent(start -> item.put("fixedStart", JsonValue.of(start)));
    return item;
  }

  private static Map<String, JsonValue> describe(ScannedReference found) {
    Map<String, JsonValue> item =
        describe(found.asImport(), found.isComputed() ? "expression" : "specifier", found.kind());
    if (found.isVirtual()) item.put("virtual", JsonValue.of(true));
    found
        .glob()
        .ifPresent(
            glob -> {
              item.put("patterns", JsonValue.of(glob.patterns()));
              if (!glob.base().isEmpty()) item.put("base", JsonValue.of(glob.base()));
            });
    found
        .context()
        .ifPresent(
            context -> {
              item.put("recursive", JsonValue.of(context.isRecursive()));
              item.put("filter", JsonValue.of("/" + context.expression() + "/" + context.flags()));
            });
    return item;
  }
}
