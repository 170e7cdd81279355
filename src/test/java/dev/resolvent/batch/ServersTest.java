package dev.resolvent.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.resolvent.host.http.Origins;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.LoopbackServer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ServersTest {
  @Test
  void eachPasswordReachesItsOwnServerAndNoResponse() throws IOException {
    try (LoopbackServer app = new LoopbackServer().on("/map.json", "{}");
        LoopbackServer cdn = new LoopbackServer().on("/a@1.0.0/index.js", "");
        LoopbackServer registry = new LoopbackServer().on("/a", "{\"versions\": [\"1.0.0\"]}")) {
      Map<String, String> options =
          Map.of(
              "importMapFile", withLogin("ada:secret", app) + "map.json",
              "cdn", withLogin("bob:secret%2F@", cdn) + "{name}@{version}/",
              "registry", withLogin("eve:secret", registry));
      JsonValue request =
          JsonValue.of(
              Map.of(
                  "algorithm",
                  "jspm",
                  "specifier",
                  "a",
                  "parent",
                  app.url("/m.js").toString(),
                  "options",
                  options,
                  "events",
                  true));
      JsonObject response = new Session(ProcessContext.none()).respond(request);

      assertEquals(
          cdn.url("/a@1.0.0/index.js").toString(), response.string("url"), response::toString);
      assertFalse(response.toString().contains("secret"), response::toString);
      assertEquals(List.of(Origins.basic("ada", "secret")), logins(app));
      assertEquals(List.of(Origins.basic("bob", "secret/@")), logins(cdn));
      assertEquals(List.of(Origins.basic("eve", "secret")), logins(registry));
    }
  }

  private static String withLogin(String login, LoopbackServer server) {
    return "http://" + login + "@" + server.url("/").host() + "/";
  }

  private static List<String> logins(LoopbackServer server) {
    return server.received().stream()
        .map(request -> request.headers().get("Authorization"))
        .distinct()
        .toList();
  }
}
