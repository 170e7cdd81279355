package dev.resolvent.host.image;

import static dev.resolvent.host.image.TestImage.digest;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.host.ContainerImage;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.LoopbackServer.Handler;
import dev.resolvent.testing.LoopbackServer.Received;
import dev.resolvent.testing.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A registry on loopback with one repository, "team/lib". */
final class MockRegistry implements AutoCloseable {
  final LoopbackServer server = new LoopbackServer();
  private final Map<String, Handler> routes = new ConcurrentHashMap<>();
  private volatile Predicate<Received> admits = request -> true;
  private volatile String challenge = "";

  MockRegistry() {
    Handler unknown =
        Served.reply(404, "{\"errors\":[{\"message\":\"unknown\\u001b\"}]}".getBytes(UTF_8));
    server.otherwise(
        (request, socket) -> {
          Handler handler =
              admits.test(request)
                  ? routes.getOrDefault(request.path(), unknown)
                  : Served.status(401, "WWW-Authenticate: " + challenge);
          handler.handle(request, socket);
        });
  }

  String host() {
    return server.url("/").host();
  }

  /** {@code id} is ":TAG" or "@DIGEST". */
  ContainerImage image(String id) {
    return ContainerImage.parse(host() + "/team/lib" + id);
  }

  ContainerImage push(String tag, TestImage image) {
    for (byte[] blob : image.blobs()) blob(blob, Served.reply(200, blob));
    manifest(digest(image.manifest), image.manifest);
    return manifest(tag, image.manifest);
  }

  ContainerImage manifest(String id, byte[] bytes) {
    route("manifests/" + id, Served.reply(200, bytes, "Docker-Content-Digest: " + digest(bytes)));
    return image((id.contains(":") ? "@" : ":") + id);
  }

  void blob(byte[] blob, Handler handler) {
    route("blobs/" + digest(blob), handler);
  }

  void route(String path, Handler handler) {
    routes.put("/v2/team/lib/" + path, handler);
  }

  void guard(String challenge, Predicate<String> authorization) {
    this.challenge = challenge;
    admits = request -> authorization.test(request.headers().getOrDefault("Authorization", ""));
  }

  long requestsFor(String part) {
    return server.log().stream().filter(line -> line.contains(part)).count();
  }

  /** Checks that each blob has its digest, and that each listed image opens as a plain layout. */
  static List<String> assertSound(Path cache) throws IOException {
    if (!Files.exists(cache)) return List.of();
    try (Stream<Path> files = Files.walk(cache)) {
      for (Path file :
          files
              .filter(path -> path.startsWith(cache.resolve("blobs")) && Files.isRegularFile(path))
              .toList()) {
        assertEquals("sha256:" + file.getFileName(), digest(Files.readAllBytes(file)));
      }
    }
    if (!Files.exists(cache.resolve("index.json"))) return List.of();
    List<String> names = new ArrayList<>();
    JsonObject index =
        (JsonObject) JsonValue.parse(Files.readAllBytes(cache.resolve("index.json")));
    for (JsonValue entry : ((JsonArray) index.get("manifests")).items()) {
      String name =
          ((JsonObject) entry).object("annotations").string("org.opencontainers.image.ref.name");
      ContainerImage image = ContainerImage.of(cache, name);
      assertTrue(TestImage.hostFor(image).build().exists(image.root()));
      names.add(name);
    }
    return names;
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
