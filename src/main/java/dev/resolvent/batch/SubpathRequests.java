package dev.resolvent.batch;

import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.subpath.Subpaths;
import java.util.Map;
import java.util.Optional;

/** Answers the requests for {@code imports} and {@code exports}, which need no machine. */
public final class SubpathRequests {
  private SubpathRequests() {}

  public static boolean handles(String algorithm) {
    return algorithm.equals("imports") || algorithm.equals("exports");
  }

  /** The response with its {@code target}; an error is thrown. */
  public static JsonObject respond(JsonObject request) {
    return respond(new Fields(request, ""));
  }

  static JsonObject respond(Fields request) {
    String entry = request.string("specifier");
    if (!request.has("manifest")) throw request.invalid("manifest", "is missing");
    Manifest manifest = Manifest.of(request.object("manifest").toMap());
    Fields options = request.within("options");
    Subpaths subpaths =
        Subpaths.builder()
            .require(options.flag("require"))
            .browser(options.flag("browser"))
            .unsafe(options.flag("unsafe"))
            .conditions(options.strings("conditions"))
            .build();
    options.refuseOthers();
    Optional<String> target =
        request.string("algorithm").equals("imports")
            ? subpaths.imports(manifest, entry)
            : subpaths.exports(manifest, entry);
    return JsonObject.of(
        Map.of("target", target.isPresent() ? new JsonString(target.get()) : JsonLiteral.NULL));
  }
}
