package dev.resolvent.jspm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.driver.Exchange;
import dev.resolvent.driver.Resolver;
import dev.resolvent.driver.Trace;
import dev.resolvent.host.Host;
import dev.resolvent.host.HttpHost;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.host.http.Origins;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.Served;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A login in the URL of a registry on loopback. */
class RegistryLoginTest {
  private static final Url APP = Url.parse("file:///app/main.js");

  private final LoopbackServer server = new LoopbackServer();
  private final HttpHost http = HttpHost.create();
  private final Jspm.Builder jspm =
      Jspm.builder()
          .cdn(Cdn.template(server.url("/") + "{name}@{version}/"))
          .registry(server.url("/registry/"));

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  private static String json(String text) {
    return text.replace('\'', '"');
  }

  private Host appWith(String range) {
    return Host.combine(
        MemoryHost.of(
            Map.of("file:///app/package.json", json("{'dependencies': {'a': '" + range + "'}}"))),
        http.blocking());
  }

  @Test
  void aRegistrysPasswordIsSentAndShownNowhere() {
    server
        .on("/a@1.0.0/index.js", "")
        .otherwise(
            (request, socket) -> {
              boolean isKnown =
                  Origins.basic("ada", "s3cret/+").equals(request.headers().get("Authorization"));
              LoopbackServer.Handler listing =
                  request.path().equals("/registry/a")
                      ? Served.redirect("/moved/a")
                      : Served.ok(json("{'versions': {'1.0.0': {}}}"));
              (isKnown ? listing : Served.status(404)).handle(request, socket);
            });
    // The host keeps the answer that an anonymous request gets, and must not give it to Ada.
    assertTrue(Resolver.of(jspm.build(), appWith("^1")).trace("a", APP).error().isPresent());

    jspm.registry(Url.parse("http://ada:s3cret%2F+@" + server.url("/").host() + "/registry/"));
    Trace found = Resolver.of(jspm.build(), appWith("^1")).trace("a", APP);
    assertEquals(server.url("/a@1.0.0/index.js"), found.resolution().orElseThrow().url());
    Host broken =
        new Host() {
          @Override
          public Manifest manifest(Url url) {
            return null;
          }

          @Override
          public boolean exists(Url url) {
            return false;
          }

          @Override
          public String text(Url url) {
            throw new IllegalStateException("Cannot read " + url);
          }
        };
    for (Trace trace :
        List.of(
            found,
            Resolver.of(jspm.build(), appWith("^2")).trace("a", APP),
            Resolver.of(jspm.build(), broken).trace("a", APP))) {
      String shown =
          trace + " " + trace.error() + trace.exchanges().stream().map(Exchange::question).toList();
      assertTrue(shown.contains("/registry/a") && !shown.contains("s3cret"), shown);
    }
    assertFalse(
        assertThrows(
                IllegalArgumentException.class,
                () -> Cdn.template("https://ada:s3cret@cdn.test/{name}"))
            .getMessage()
            .contains("s3cret"));
    Url schemeless = Url.parse("ada:s3cret@registry.test");
    assertFalse(
        assertThrows(IllegalArgumentException.class, () -> jspm.registry(schemeless))
            .getMessage()
            .contains("s3cret"));
  }
}
