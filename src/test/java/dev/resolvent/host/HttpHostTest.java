package dev.resolvent.host;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.LoopbackServer.Handler;
import dev.resolvent.testing.Served;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HttpHostTest {
  private static final String MANIFEST = "{\"name\": \"a\"}";

  private final LoopbackServer server = new LoopbackServer();
  private final HttpHost http = HttpHost.builder().retries(0, Duration.ZERO).build();
  private final Host host = http.blocking();
  private final Url url = server.url("/a");

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {404, 410})
  void absenceIsKept(int status) {
    server.on("/a", Served.status(status));
    assertNull(host.manifest(url));
    assertNull(host.manifest(url));
    assertFalse(host.exists(url));
    assertEquals(url, host.realPath(url));
    assertEquals(List.of("GET /a"), server.log());
  }

  @Test
  void aFaultIsNeitherAbsenceNorKept() {
    List<Handler> faults =
        List.of(
            Served.status(500),
            Served.status(503),
            Served.status(429),
            Served.status(403),
            Served.reset(),
            Served.truncated(MANIFEST.getBytes(UTF_8)));
    for (Handler fault : faults) {
      http.invalidate();
      server.on("/a", fault);
      ResolveException error = assertThrows(ResolveException.class, () -> host.manifest(url));
      assertEquals(IO_FAILURE, error.code());
      assertTrue(error.getMessage().contains(url.toString()), error.getMessage());
      server.on("/a", MANIFEST);
      assertEquals("a", host.manifest(url).string("name"));
    }
  }

  @Test
  void aTimeoutIsAFailureAndFreesItsPlace() {
    Host impatient =
        HttpHost.builder()
            .timeout(Duration.ofSeconds(1))
            .retries(0, Duration.ZERO)
            .concurrency(1)
            .build()
            .blocking();
    server.on("/a", Served.silence());
    assertEquals(
        IO_FAILURE, assertThrows(ResolveException.class, () -> impatient.exists(url)).code());
    server.on("/a", "");
    assertTrue(impatient.exists(url));
  }

  @Test
  void anHtmlPageIsNoManifestAndIsNotKept() {
    server.on("/a", Served.ok("\n<!doctype html><title>Sign in</title>"), Served.ok(MANIFEST));
    ResolveException error = assertThrows(ResolveException.class, () -> host.manifest(url));
    assertEquals(INVALID_PACKAGE_CONFIGURATION, error.code());
    assertTrue(
        error.getMessage().contains(url + ": the server sent an HTML page"), error.getMessage());
    assertNotNull(host.manifest(url));
  }

  @Test
  void manifestsAreReadAsPeopleSaveThem() {
    server.on(
        "/a", Served.gzipped((Character.toString(0xFEFF) + MANIFEST + "\r\n").getBytes(UTF_16LE)));
    server.on("/b", "{\n\"name\": \"b\",\n}");
    assertEquals("a", host.manifest(url).string("name"));
    String message =
        assertThrows(ResolveException.class, () -> host.manifest(server.url("/b"))).getMessage();
    assertTrue(
        message.endsWith("/b: line 2, column 12: JSON does not allow a trailing comma"), message);
  }

  @Test
  void oneHeadTellsExistenceAndTheFinalUrl() {
    server.on("/a", Served.redirect("/b")).on("/b", Served.status(204));
    assertTrue(host.exists(url));
    assertEquals(server.url("/b"), host.realPath(url.resolve("#part")));
    assertEquals(List.of("HEAD /a", "HEAD /b"), server.log());
  }

  @ParameterizedTest
  @CsvSource({
    "405, 'HEAD /a,GET /a,GET /b'",
    "501, 'HEAD /a,GET /a,GET /b'",
    "403, 'HEAD /a,GET /a,HEAD /b,GET /b'"
  })
  void aRefusedHeadFallsBackToGet(int status, String requests) {
    server.otherwise(
        (request, socket) ->
            Served.status(request.method().equals("HEAD") ? status : 200).handle(request, socket));
    assertTrue(host.exists(url));
    assertTrue(host.exists(server.url("/b")));
    assertEquals(requests, String.join(",", server.log()));
  }

  @Test
  void aDirectoryIsNoFile() {
    server.on("/a", Served.redirect("/a/")).on("/a/", "listing");
    assertFalse(host.exists(url));
    assertTrue(host.exists(url.asDirectory()));
  }

  @Test
  void theServerSeesTheQueryButNeedNotKnowIt() {
    server.on("/a?signed", "").on("/b", "");
    assertTrue(host.exists(server.url("/a?signed")));
    assertTrue(host.exists(server.url("/b?v=1")));
    assertFalse(host.exists(server.url("/c?v=1")));
  }

  @Test
  void callersShareARequestThatNoneCanCancelForTheOthers() {
    CountDownLatch asked = new CountDownLatch(1);
    server.on("/a", Served.after(asked, Served.ok(MANIFEST)));
    CompletableFuture<Manifest> first = http.manifest(url).toCompletableFuture();
    CompletableFuture<Manifest> second = http.manifest(url).toCompletableFuture();
    first.cancel(true);
    asked.countDown();
    assertEquals("a", second.join().string("name"));
    assertEquals(1, server.log().size());
  }

  @Test
  void anAnswerOnItsWayDoesNotOutliveAnInvalidation() {
    CountDownLatch arrived = new CountDownLatch(1);
    CountDownLatch invalidated = new CountDownLatch(1);
    Handler late =
        (request, socket) -> {
          arrived.countDown();
          Served.after(invalidated, Served.ok("old")).handle(request, socket);
        };
    server.on("/a", late, Served.ok("new"));
    long before = http.generation();
    CompletableFuture<String> old = http.text(url).toCompletableFuture();
    assertDoesNotThrow(() -> arrived.await());
    http.invalidate();
    invalidated.countDown();
    assertEquals("old", old.join());
    assertEquals("new", host.text(url));
    assertTrue(http.generation() > before);
  }

  @Test
  void theBuilderSetsCredentialsAndTheAllowList() throws IOException {
    try (LoopbackServer other = new LoopbackServer()) {
      Host guarded =
          HttpHost.builder()
              .headers(url, Map.of("Authorization", "Bearer t"))
              .allowedOrigins(url)
              .build()
              .blocking();
      server.on("/a", "source");
      assertArrayEquals("source".getBytes(UTF_8), guarded.read(url));
      assertEquals("Bearer t", server.received().get(0).headers().get("Authorization"));
      assertEquals(
          IO_FAILURE,
          assertThrows(ResolveException.class, () -> guarded.exists(other.url("/a"))).code());
      assertEquals(List.of(), other.log());
    }
  }

  @Test
  void otherSchemesNeedACombinedHost() {
    Url file = Url.parse("file:///app/a.js");
    assertEquals(IO_FAILURE, assertThrows(ResolveException.class, () -> host.exists(file)).code());
    Host combined = Host.combine(MemoryHost.of(Map.of(file.toString(), "")), host);
    assertTrue(combined.exists(file));
    long before = combined.generation();
    http.invalidate();
    assertTrue(combined.generation() > before);
    assertEquals(
        Host.UNCACHEABLE, Host.combine(Host.of(any -> null, any -> false), host).generation());
  }

  @Test
  void anOptionThatCannotWorkIsRefused() {
    HttpHost.Builder options = HttpHost.builder();
    assertThrows(IllegalArgumentException.class, () -> options.concurrency(0));
    assertThrows(IllegalArgumentException.class, () -> options.timeout(Duration.ZERO));
    assertThrows(IllegalArgumentException.class, () -> options.retries(-1, Duration.ZERO));
    assertThrows(IllegalArgumentException.class, () -> options.retries(1, Duration.ofSeconds(-1)));
    assertThrows(
        IllegalArgumentException.class, () -> options.allowedOrigins(Url.parse("file:///")));
  }

  @Test
  void anOpaqueUrlExistsAndIsItsOwnRealPath() {
    Host http = HttpHost.create().blocking();
    Url builtin = Url.parse("builtin:fs");
    assertTrue(http.exists(builtin));
    assertEquals(builtin, http.realPath(builtin));
  }
}
