package dev.resolvent.project.model;

import static java.util.Objects.requireNonNullElse;

import dev.resolvent.importmap.ImportMap;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the import map of a deno.json. */
final class DenoConfig {
  private static final List<String> NAMES = List.of("deno.json", "deno.jsonc");

  private DenoConfig() {}

  /** The URL of the config in a directory, or null. */
  static @Nullable Url in(ProjectFiles files, Url directory) {
    for (String name : NAMES) {
      if (files.has(directory.resolve(name))) return directory.resolve(name);
    }
    return null;
  }

  /** The config's own map or the one that it names, and the packages of its workspace. */
  static List<ImportMap> mapsOf(ProjectFiles files, Url config) {
    List<ImportMap> maps = new ArrayList<>();
    try {
      JsonObject json = read(files, config);
      String named = json.string("importMap");
      if (named != null && json.get("imports") == null) {
        Url file = FilePaths.resolve(config, named);
        maps.add(ImportMap.of(read(files, file), file));
      } else {
        maps.add(
            ImportMap.of(
                JsonValue.of(
                    Map.of(
                        "imports",
                        withSubpaths(json),
                        "scopes",
                        requireNonNullElse(json.get("scopes"), JsonObject.EMPTY))),
                config));
      }
      Map<String, String> members = new LinkedHashMap<>();
      addExports(json, config, members);
      for (Url member : membersOf(files, config, json))
        addExports(read(files, member), member, members);
      maps.add(ImportMap.of(JsonValue.of(Map.of("imports", members)), config));
    } catch (ResolveException e) {
      files.addFault(config, e);
    }
    return maps;
  }

  private static JsonObject read(ProjectFiles files, Url file) {
    try {
      String text = files.text(file);
      return !text.isBlank() && JsonFiles.lenient().readDocument(text) instanceof JsonObject object
          ? object
          : JsonObject.EMPTY;
    } catch (JsonException e) {
      files.addFault(file, e);
      return JsonObject.EMPTY;
    }
  }

  /** In a deno.json, the entry for a package of a registry covers its subpaths too. */
  private static Map<String, JsonValue> withSubpaths(JsonObject config) {
    JsonObject written = requireNonNullElse(config.object("imports"), JsonObject.EMPTY);
    Map<String, JsonValue> imports = written.toMap();
    for (int i = 0; i < written.size(); i++) {
      String address = written.value(i) instanceof JsonString text ? text.value() : "";
      if (!address.startsWith("npm:") && !address.startsWith("jsr:")) continue;
      String prefix = Paths.withoutFinalSlash(written.key(i)) + "/";
      // A URL needs a slash after its scheme before a subpath can be joined to it.
      String directory = Paths.withoutFinalSlash(address.replaceFirst(":/?", ":/")) + "/";
      if (prefix.equals(written.key(i)) || written.get(prefix) == null)
        imports.put(prefix, new JsonString(directory));
    }
    return imports;
  }

  private static List<Url> membersOf(ProjectFiles files, Url config, JsonObject json) {
    JsonValue workspace =
        json.get("workspace") instanceof JsonObject object
            ? object.get("members")
            : json.get("workspace");
    List<Url> members = new ArrayList<>();
    for (JsonValue item :
        workspace instanceof JsonArray list ? list.items() : List.<JsonValue>of()) {
      if (!(item instanceof JsonString path)) continue;
      Url place = FilePaths.resolve(config, path.value());
      List<Url> folders = new ArrayList<>();
      if (path.value().endsWith("*")) {
        for (String name : files.names(place.directory()))
          folders.add(ProjectFiles.child(place.directory(), name));
      } else {
        folders.add(place);
      }
      for (Url folder : folders) {
        Url member = in(files, folder.asDirectory());
        if (member != null) members.add(member);
      }
    }
    return members;
  }

  private static void addExports(JsonObject json, Url config, Map<String, String> members) {
    String name = json.string("name");
    JsonValue exports = json.get("exports");
    if (name == null || exports == null) return;
    (exports instanceof JsonObject subpaths ? subpaths.toMap() : Map.of(".", exports))
        .forEach(
            (subpath, target) -> {
              if (subpath.startsWith(".") && target instanceof JsonString path)
                members.put(
                    name + subpath.substring(1),
                    FilePaths.resolve(config, path.value()).toString());
            });
  }
}
