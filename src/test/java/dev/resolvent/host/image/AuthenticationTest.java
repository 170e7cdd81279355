package dev.resolvent.host.image;

import static dev.resolvent.host.image.TestImage.assertFails;
import static dev.resolvent.host.image.TestImage.json;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.host.ContainerImage;
import dev.resolvent.host.ImageHost;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Passwords and tokens: where they come from, and who gets to see them. */
class AuthenticationTest {
  private static final byte[] LAYER = TestTar.module("x.js", "private");
  private static final String ENCODED = "dXNlcjpwYTpzcw=="; // user:pa:ss
  private static final String BASIC = "Basic " + ENCODED;

  private final MockRegistry registry = new MockRegistry();
  private final LoopbackServer other = new LoopbackServer();
  private final ContainerImage image = registry.push("v1", new TestImage(LAYER));
  @TempDir Path home;

  @AfterEach
  void stop() throws IOException {
    registry.close();
    other.close();
  }

  private String load(UnaryOperator<ImageHost.Builder> options) throws IOException {
    Path cache = Files.createTempDirectory(home, "cache");
    return TestImage.load(
        "x", image, options.apply(TestImage.hostFor(image).cacheDirectory(cache)).build());
  }

  private String loadAs(String password) throws IOException {
    return load(host -> host.credentials(registry.host(), "user", password));
  }

  private String loadWith(String variable, Path value) throws IOException {
    return load(
        host -> host.savedLogins(Map.of(variable, value.toString(), "PATH", home.toString())));
  }

  private void wantPassword() {
    registry.guard("Basic realm=\"registry\"", BASIC::equals);
  }

  private void wantToken(Predicate<String> accepted) {
    registry.guard(
        "Basic realm=x, BEARER realm=\"" + other.url("/token?a=b") + "\",service=\"a, \\\"b\\\"\"",
        accepted);
  }

  @Test
  void basicAuthentication() throws IOException {
    wantPassword();
    assertEquals("private", loadAs("pa:ss"));
    assertNull(registry.server.received().get(0).headers().get("Authorization"));
    assertFails(
        IO_FAILURE,
        "none were given or saved for " + registry.host(),
        () -> load(host -> host.credentials("other.example", "user", "pa:ss")));
    ResolveException refused =
        assertFails(IO_FAILURE, "refused the credentials of 'user'", () -> loadAs("s3cret"));
    assertFalse(refused.getMessage().contains("s3cret"));
  }

  @Test
  void anAnonymousTokenIsFetchedOnce() throws IOException {
    wantToken("Bearer t"::equals);
    other.otherwise(Served.ok("{\"access_token\":\"t\"}"));
    assertEquals("private", load(host -> host));
    assertEquals(
        List.of("GET /token?a=b&service=a%2C+%22b%22&scope=repository%3Ateam%2Flib%3Apull"),
        other.log());
  }

  @Test
  void aTokenIsBoughtWithThePasswordAndRenewedWhenItExpires() throws IOException {
    Set<String> unused = ConcurrentHashMap.newKeySet();
    AtomicInteger issued = new AtomicInteger();
    wantToken(unused::remove);
    other.otherwise(
        (request, socket) -> {
          String token = "t" + issued.incrementAndGet();
          unused.add("Bearer " + token);
          boolean isKnown = BASIC.equals(request.headers().get("Authorization"));
          (isKnown ? Served.ok("{\"token\":\"" + token + "\"}") : Served.status(401))
              .handle(request, socket);
        });
    assertEquals("private", loadAs("pa:ss"));
    assertEquals(3, issued.get());
    assertFails(IO_FAILURE, "refused the credentials", () -> loadAs("wrong"));
  }

  @Test
  void aUselessTokenOrChallengeIsAnError() {
    wantToken(authorization -> false);
    other.otherwise(Served.ok("{\"token\":\"t\"}"));
    assertFails(IO_FAILURE, "wants credentials", () -> load(host -> host));
    other.otherwise(Served.ok("{\"token\":\"t\\r\\nX-Injected: 1\"}"));
    assertFails(IO_FAILURE, "no usable token", () -> load(host -> host));
    registry.guard("Bearer realm=\"nonsense\"", authorization -> false);
    assertFails(IO_FAILURE, "is no URL", () -> load(host -> host));
    registry.guard("Negotiate", authorization -> false);
    assertFails(IO_FAILURE, "neither basic nor bearer", () -> load(host -> host));
  }

  @Test
  void aRedirectToAnotherOriginGetsNoPasswordEvenIfItAsks() throws IOException {
    wantPassword();
    registry.blob(LAYER, Served.status(307, "Location: " + other.url("/blob?signature=1")));
    other.on(
        "/blob?signature=1",
        Served.reply(200, LAYER),
        Served.status(401, "WWW-Authenticate: Bearer realm=\"" + other.url("/token") + "\""));
    assertEquals("private", loadAs("pa:ss"));
    assertFalse(
        assertFails(IO_FAILURE, "status 404", () -> loadAs("pa:ss"))
            .getMessage()
            .contains("signature"));
    assertEquals(3, other.received().size());
    for (LoopbackServer.Received request : other.received()) {
      assertNull(request.headers().get("Authorization"));
    }
  }

  /** Makes the other server a gateway, whose repository "alias" redirects to the registry's. */
  private void openGateway() {
    other.otherwise(
        (request, socket) ->
            Served.redirect(
                    registry.server.url(request.path().replace("/alias/", "/team/lib/")).toString())
                .handle(request, socket));
  }

  private String loadThroughGateway(UnaryOperator<ImageHost.Builder> options) throws IOException {
    ContainerImage alias = ContainerImage.parse(other.url("/").host() + "/alias:v1");
    ImageHost.Builder host =
        TestImage.hostFor(alias)
            .cacheDirectory(Files.createTempDirectory(home, "cache"))
            .credentials(other.url("/").host(), "gate", "keeper");
    return TestImage.load("x", alias, options.apply(host).build());
  }

  @Test
  void aChallengeAfterARedirectIsAnsweredAnonymously() throws IOException {
    openGateway();
    try (LoopbackServer tokens = new LoopbackServer().otherwise(Served.ok("{\"token\":\"t\"}"))) {
      registry.guard("Bearer realm=\"" + tokens.url("/token") + "\"", "Bearer t"::equals);
      assertEquals("private", loadThroughGateway(host -> host));
      assertEquals(List.of("GET /token?scope=repository%3Ateam%2Flib%3Apull"), tokens.log());
      assertNull(tokens.received().get(0).headers().get("Authorization"));
    }
    assertTrue(
        other.received().stream()
            .noneMatch(request -> request.headers().containsKey("Authorization")));
  }

  @Test
  void aChallengeAfterARedirectIsAnsweredWithThatHostsLogin() throws IOException {
    openGateway();
    wantPassword();
    assertFails(
        IO_FAILURE,
        "none were given or saved for " + registry.host(),
        () -> loadThroughGateway(host -> host));
    assertEquals(
        "private", loadThroughGateway(host -> host.credentials(registry.host(), "user", "pa:ss")));
    assertTrue(
        other.received().stream()
            .noneMatch(request -> request.headers().containsKey("Authorization")));
  }

  @Test
  void noLoginFollowsARedirectOntoAnUnencryptedNetwork() {
    registry.route("manifests/v1", Served.redirect("http://r.test/v2/team/lib/manifests/v1"));
    other.otherwise(Served.status(401, "WWW-Authenticate: Basic realm=x"));
    assertFails(
        IO_FAILURE,
        "without encryption",
        () ->
            load(
                host ->
                    host.proxies(Map.of("HTTP_PROXY", other.url("/").host()))
                        .credentials("r.test", "user", "pa:ss")));
    assertEquals(1, other.log().size());
  }

  @Test
  void anExpiredLoginDoesNotBarAPublicImage() throws IOException {
    wantToken("Bearer t"::equals);
    other.otherwise(
        (request, socket) ->
            (request.headers().containsKey("Authorization")
                    ? Served.status(401)
                    : Served.ok("{\"token\":\"t\"}"))
                .handle(request, socket));
    assertEquals("private", loadAs("expired"));
  }

  @Test
  void savedLoginsAreFound() throws IOException {
    wantPassword();
    Path config = Files.createDirectories(home.resolve(".docker")).resolve("config.json");
    Files.write(
        config,
        json(
            Map.of(
                "auths", Map.of("https://" + registry.host() + "/v1/", Map.of("auth", ENCODED)))));
    assertEquals("private", loadWith("HOME", home));
    assertEquals("private", loadWith("DOCKER_CONFIG", config.getParent()));
    Map<String, String> wrong = Map.of("username", "user", "password", "wrong");
    Files.write(
        config,
        json(
            Map.of(
                "auths",
                Map.of(
                    registry.host(),
                    wrong,
                    registry.host() + "/team",
                    Map.of("auth", ENCODED),
                    registry.host() + "/team/li",
                    wrong))));
    assertEquals("private", loadWith("REGISTRY_AUTH_FILE", config));
  }

  @Test
  void aBrokenConfigurationIsNamedOnlyIfALoginIsNeeded() throws IOException {
    Files.writeString(home.resolve("config.json"), "{\"auths\": s3cret}");
    wantToken("Bearer t"::equals);
    other.otherwise(Served.ok("{\"token\":\"t\"}"));
    assertEquals("private", loadWith("DOCKER_CONFIG", home));
    wantPassword();
    assertFalse(
        assertFails(
                IO_FAILURE,
                "config.json: its JSON is malformed",
                () -> loadWith("DOCKER_CONFIG", home))
            .getMessage()
            .contains("s3cret"));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The credential helper is a shell script")
  void aCredentialHelperIsAsked() throws IOException {
    wantPassword();
    Files.write(
        home.resolve("config.json"),
        json(Map.of("auths", Map.of(registry.host(), Map.of()), "credsStore", "test")));
    assertFails(
        IO_FAILURE,
        "docker-credential-test is not on the PATH",
        () -> loadWith("DOCKER_CONFIG", home));
    Path helper = home.resolve("docker-credential-test");
    Files.writeString(
        helper,
        "#!/bin/sh\nread -r host\n[ \"$1 $host\" = 'get "
            + registry.host()
            + "' ] && echo '{\"Username\":\"user\",\"Secret\":\"pa:ss\"}'\n");
    Files.setPosixFilePermissions(helper, PosixFilePermissions.fromString("rwx------"));
    assertEquals("private", loadWith("DOCKER_CONFIG", home));
    Files.writeString(helper, "#!/bin/sh\nread -r host\necho not found\nexit 1\n");
    assertFails(
        IO_FAILURE, "has no login for " + registry.host(), () -> loadWith("DOCKER_CONFIG", home));
  }

  @ParameterizedTest
  @CsvSource({"400, start the reference with https://", "403, status 403"})
  void aRefusalIsExplained(int status, String explanation) {
    registry.route("manifests/v1", Served.status(status));
    assertFails(IO_FAILURE, explanation, () -> load(host -> host));
  }
}
