package dev.resolvent.host.http;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.LoopbackServer.Handler;
import dev.resolvent.testing.Served;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClientTest {
  private static final Policy EAGER = Policy.DEFAULT.withRetries(2, Duration.ZERO);
  private static final byte[] BODY = "0123456789".getBytes(UTF_8);

  private final LoopbackServer server = new LoopbackServer();
  private final LoopbackServer other = new LoopbackServer();

  @AfterEach
  void stop() throws IOException {
    server.close();
    other.close();
  }

  private Reply get(Policy policy, String path) {
    return Client.await(new Client(policy).fetch(Request.get(server.url(path)), 4 << 20));
  }

  private void assertFails(ErrorCode code, String why, Policy policy, String path) {
    ResolveException error = assertThrows(ResolveException.class, () -> get(policy, path));
    assertEquals(code, error.code(), error.getMessage());
    assertTrue(error.getMessage().contains(why), error.getMessage());
  }

  @Test
  void anyStatusIsAReplyWithItsHeaders() {
    server.on("/a", Served.reply(401, BODY, "WWW-Authenticate: Basic"));
    Reply reply = get(EAGER, "/a");
    assertEquals(401, reply.status());
    assertEquals("Basic", reply.header("www-authenticate"));
    assertArrayEquals(BODY, reply.body());
    assertEquals(List.of("GET /a"), server.log());
  }

  @Test
  void faultsThatMayPassAreRetried() {
    List<Handler> faults =
        List.of(Served.status(429), Served.status(503), Served.reset(), Served.truncated(BODY));
    for (Handler fault : faults) {
      server.on("/a", fault, fault, Served.reply(200, BODY));
      assertArrayEquals(BODY, get(EAGER, "/a").body());
    }
  }

  @Test
  void retriesAreBounded() {
    server.on("/a", Served.status(503));
    assertEquals(503, get(EAGER, "/a").status());
    assertEquals(3, server.log().size());
  }

  @Test
  void retryAfterSetsTheWaitUnlessItPassesTheTimeout() {
    Function<String, Duration> waitFor =
        value -> {
          HttpHeaders headers =
              HttpHeaders.of(Map.of("Retry-After", List.of(value)), (a, b) -> true);
          return Retries.after(new Reply(server.url("/"), 429, headers, BODY), 0, EAGER);
        };
    String nextYear =
        DateTimeFormatter.RFC_1123_DATE_TIME.format(ZonedDateTime.now(ZoneOffset.UTC).plusYears(1));
    assertEquals(Duration.ofSeconds(7), waitFor.apply("7"));
    assertEquals(Duration.ZERO, waitFor.apply("soon"));
    assertEquals(Duration.ZERO, waitFor.apply("Sun, 06 Nov 1994 08:49:37 GMT"));
    assertNull(waitFor.apply(nextYear));
    assertNull(waitFor.apply("9".repeat(30)));
  }

  @Test
  void theBackOffDoubles() {
    Policy policy = EAGER.withRetries(9, Duration.ofMillis(100));
    long third = Retries.after(new IOException(), 2, policy).toMillis();
    assertTrue(third >= 400 && third <= 500, third + " ms");
  }

  @Test
  void silenceAStallAndATrickleTimeOutAndAreNotRetried() {
    Policy impatient = EAGER.withTimeout(Duration.ofMillis(200));
    server.on("/silent", Served.silence()).on("/stalled", Served.stalled(BODY));
    server.on("/trickle", Served.endless(200, BODY, Duration.ofMillis(20)));
    for (String path : List.of("/silent", "/stalled", "/trickle")) {
      assertFails(IO_FAILURE, path + ": the request timed out", impatient, path);
    }
    assertEquals(server.log().stream().distinct().toList(), server.log());
  }

  @Test
  void credentialsStayWithTheirOrigin() {
    server.on("/a", Served.redirect("/b")).on("/b", Served.redirect(other.url("/c").toString()));
    other.on("/c", "done");
    Client client = new Client(EAGER.withHeaders(server.url("/"), Map.of("X-Key", "secret")));
    Request request =
        Request.get(server.url("/a")).with("Authorization", "token").with("Accept", "a/b");
    assertEquals(other.url("/c"), Client.await(client.fetch(request, 100)).url());
    assertEquals("secret", server.received().get(1).headers().get("X-Key"));
    assertEquals("token", server.received().get(1).headers().get("Authorization"));
    Map<String, String> crossed = other.received().get(0).headers();
    assertEquals("a/b", crossed.get("Accept"));
    assertFalse(crossed.containsKey("X-Key") || crossed.containsKey("Authorization"));
  }

  @Test
  void aPasswordInAUrlIsSentAndNeverShown() {
    server.on("/a", Served.status(403));
    Url url = Url.parse(server.url("/a").toString().replace("//", "//me:s%40+cret@"));
    Reply reply = Client.await(new Client(EAGER).probe(Request.head(url)));
    assertEquals(
        Origins.basic("me", "s@+cret"), server.received().get(0).headers().get("Authorization"));
    assertFalse(reply.unexpected().getMessage().contains("cret"));
  }

  @Test
  void aHeaderCannotHoldALineBreak() {
    assertThrows(
        IllegalArgumentException.class, () -> Request.get(server.url("/")).with("A", "b\r\nC: d"));
  }

  @Test
  void badRedirectsFail() {
    server.on("/loop", Served.redirect("/loop")).on("/file", Served.redirect("file:///app/a.js"));
    server.on("/away", Served.redirect(other.url("/").toString()));
    assertFails(IO_FAILURE, "more than 20 times", EAGER, "/loop");
    assertFails(IO_FAILURE, "no http: or https: URL", EAGER, "/file");
    assertFails(
        IO_FAILURE,
        "not among the allowed",
        EAGER.withAllowedOrigins(List.of(server.url("/"))),
        "/away");
    assertEquals(List.of(), other.log());
  }

  @Test
  void gzipIsInflatedWhateverItsSize() {
    byte[] large = new byte[3 << 20];
    new Random(1).nextBytes(large);
    server.on("/small", Served.gzipped(BODY)).on("/large", Served.gzipped(large));
    assertArrayEquals(BODY, get(EAGER, "/small").body());
    assertArrayEquals(large, get(EAGER, "/large").body());
  }

  @Test
  void theLimitHoldsForDeclaredEndlessAndInflatedBodies() {
    server.on("/declared", Served.reply(200, new byte[5 << 20]));
    server.on("/endless", Served.endless(200, new byte[1 << 16], Duration.ZERO));
    server.on("/inflated", Served.gzipped(new byte[5 << 20]));
    for (String path : List.of("/declared", "/endless", "/inflated")) {
      assertFails(LIMIT_EXCEEDED, path + ": it is larger than the limit of 4 MiB", EAGER, path);
    }
  }

  @Test
  void anEndlessErrorPageIsCutShort() {
    server.on("/a", Served.endless(404, new byte[1 << 14], Duration.ZERO));
    assertTrue(get(EAGER, "/a").isAbsent());
  }

  @Test
  void aDownloadIsNotInflatedAndStartsAgainOnARetry(@TempDir Path folder) throws IOException {
    server.on("/a", Served.truncated(new byte[500]), Served.gzipped(BODY));
    AtomicLong written = new AtomicLong();
    Path file = folder.resolve("blob");
    Client.await(
        new Client(EAGER).download(Request.get(server.url("/a")), file, 1000, written::set));
    assertArrayEquals(Served.gzip(BODY), Files.readAllBytes(file));
    assertEquals(Files.size(file), written.get());
  }

  @Test
  void concurrencyIsBounded() {
    AtomicInteger active = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    CountDownLatch full = new CountDownLatch(3);
    server.otherwise(
        (request, socket) -> {
          most.accumulateAndGet(active.incrementAndGet(), Math::max);
          full.countDown();
          full.await();
          Thread.sleep(2);
          active.decrementAndGet();
          Served.ok("").handle(request, socket);
        });
    Client client = new Client(EAGER.withConcurrency(3));
    IntStream.range(0, 60)
        .mapToObj(i -> client.probe(Request.get(server.url("/" + i))))
        .toList()
        .forEach(Client::await);
    assertEquals(3, most.get());
  }
}
