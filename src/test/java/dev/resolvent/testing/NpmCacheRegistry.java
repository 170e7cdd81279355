package dev.resolvent.testing;

import static java.util.Objects.requireNonNullElse;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Serves the tarballs of a lockfile on loopback, out of the cache that installing it has filled.
 */
public final class NpmCacheRegistry {
  private NpmCacheRegistry() {}

  public static LoopbackServer serving(Path lockfile) throws IOException {
    Path contents =
        Path.of(
            Processes.succeed(Path.of("."), "npm", "config", "get", "cache").strip(),
            "_cacache",
            "content-v2");
    JsonObject packages =
        ((JsonObject) JsonValue.parse(Files.readAllBytes(lockfile))).object("packages");
    LoopbackServer server = new LoopbackServer();
    for (int i = 0; i < packages.size(); i++) {
      JsonObject entry = (JsonObject) packages.value(i);
      if (entry.string("integrity") == null) continue;
      String[] integrity = entry.string("integrity").split("[- ]", -1);
      String hex = HexFormat.of().formatHex(Base64.getDecoder().decode(integrity[1]));
      Path file =
          contents.resolve(
              Path.of(integrity[0], hex.substring(0, 2), hex.substring(2, 4), hex.substring(4)));
      if (Files.exists(file))
        server.on(
            pathOf(packages.key(i), entry),
            (request, socket) ->
                Served.reply(200, Files.readAllBytes(file)).handle(request, socket));
    }
    return server;
  }

  /** Copies a project's package.json and lockfile, in which each URL then leads to the server. */
  public static void checkOut(Path project, Path copy, LoopbackServer server) throws IOException {
    JsonObject lock =
        (JsonObject) JsonValue.parse(Files.readAllBytes(project.resolve("package-lock.json")));
    Map<String, JsonValue> packages = new LinkedHashMap<>(lock.object("packages").toMap());
    packages.replaceAll(
        (folder, value) -> {
          JsonObject entry = (JsonObject) value;
          return entry.get("integrity") == null
              ? entry
              : with(
                  entry, "resolved", new JsonString(server.url(pathOf(folder, entry)).toString()));
        });
    Trees.write(
        copy,
        "package.json",
        Files.readString(project.resolve("package.json")),
        "package-lock.json",
        with(lock, "packages", JsonObject.of(packages)).toString());
  }

  private static JsonObject with(JsonObject object, String key, JsonValue value) {
    Map<String, JsonValue> members = new LinkedHashMap<>(object.toMap());
    members.put(key, value);
    return JsonObject.of(members);
  }

  private static String pathOf(String folder, JsonObject entry) {
    String name =
        requireNonNullElse(entry.string("name"), folder.replaceFirst(".*node_modules/", ""));
    return NpmRegistry.pathOf(name, entry.string("version"));
  }
}
