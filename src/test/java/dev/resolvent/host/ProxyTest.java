package dev.resolvent.host;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.host.http.Origins;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.Served;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.net.Authenticator;
import java.net.PasswordAuthentication;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Requests through a proxy on loopback, which answers for "cdn.test" itself. */
class ProxyTest {
  private static final Url FILE = Url.parse("http://cdn.test/a");
  private static final String LOGIN = Origins.basic("ada", "s3cret@");

  private final LoopbackServer proxy = new LoopbackServer();
  private final String address = proxy.url("/").host();
  private final Properties properties = (Properties) System.getProperties().clone();
  private final Authenticator authenticator = Authenticator.getDefault();

  @BeforeEach
  void wantLogin() {
    proxy.otherwise(
        (request, socket) ->
            (LOGIN.equals(request.headers().get("Proxy-Authorization"))
                    ? Served.ok("text")
                    : Served.status(407, "Proxy-Authenticate: Basic realm=\"office\""))
                .handle(request, socket));
  }

  @AfterEach
  void stop() throws IOException {
    System.setProperties(properties);
    Authenticator.setDefault(authenticator);
    proxy.close();
  }

  private static Host through(String proxy) {
    return HttpHost.builder()
        .retries(0, Duration.ZERO)
        .proxies(Map.of("HTTP_PROXY", proxy))
        .build()
        .blocking();
  }

  private static void assertFails(String words, Host host, Url url) {
    ResolveException error = assertThrows(ResolveException.class, () -> host.text(url));
    assertEquals(IO_FAILURE, error.code());
    assertTrue(
        error.getMessage().contains(words) && !error.getMessage().contains("s3cret"),
        error.getMessage());
  }

  private void tellTheJvm() {
    System.setProperty("http.proxyHost", "127.0.0.1");
    System.setProperty("http.proxyPort", address.substring(address.indexOf(':') + 1));
  }

  @Test
  void theLoginOfAVariableGoesToTheProxyAlone() throws IOException {
    try (LoopbackServer direct = new LoopbackServer().on("/b", "moved")) {
      Host host = through("http://ada:s3cret%40@" + address);
      assertEquals("text", host.text(Url.parse("http://bob:other@cdn.test/a")));
      assertEquals(List.of("GET " + FILE), proxy.log());

      proxy.on("http://cdn.test/b", Served.redirect(direct.url("/b").toString()));
      assertEquals("moved", host.text(FILE.resolve("b")));
      assertNull(direct.received().get(0).headers().get("Proxy-Authorization"));
    }
  }

  @Test
  void failuresNameTheProxy() {
    assertFails("the proxy " + address + " wants a login", through(address), FILE);
    assertFails(
        "the proxy " + address + " refused the login", through("eve:s3cret@" + address), FILE);
    proxy.otherwise(Served.reset());
    assertFails("through the proxy " + address, through(address), FILE);
  }

  @Test
  void theJvmsPropertiesGiveAProxyAndItsLogin() {
    tellTheJvm();
    System.setProperty("http.proxyUser", "ada");
    System.setProperty("http.proxyPassword", "s3cret@");
    assertEquals("text", HttpHost.create().blocking().text(FILE));
  }

  @Test
  void theJvmsAuthenticatorIsAskedOnce() {
    tellTheJvm();
    List<String> asked = new CopyOnWriteArrayList<>();
    Authenticator.setDefault(
        new Authenticator() {
          @Override
          protected PasswordAuthentication getPasswordAuthentication() {
            asked.add(getRequestorType() + " " + getRequestingPrompt());
            return new PasswordAuthentication("ada", "s3cret@".toCharArray());
          }
        });
    Host host = HttpHost.create().blocking();
    assertEquals("text", host.text(FILE));
    assertTrue(host.exists(FILE.resolve("b")));
    assertEquals(List.of("PROXY office"), asked);

    proxy.otherwise(Served.status(407, "Proxy-Authenticate: Basic realm=\"office\""));
    assertFails("refused the login", host, FILE.resolve("c"));
  }

  @Test
  void aTunnelsLoginThatTheJvmHoldsBackNamesTheRemedy() {
    Host host =
        HttpHost.builder()
            .proxies(Map.of("HTTPS_PROXY", "ada:s3cret%40@" + address))
            .build()
            .blocking();
    assertFails(
        "-Djdk.http.auth.tunneling.disabledSchemes=", host, Url.parse("https://cdn.test/a"));
    assertEquals(List.of("CONNECT cdn.test:443"), proxy.log());
  }

  @Test
  void aHostNameWithAnUnderscoreIsExplained() {
    assertFails(
        "'my_cdn.test' has an underscore",
        through(address),
        Url.parse("http://ada:s3cret@my_cdn.test/a"));
    assertEquals(List.of(), proxy.log());
  }
}
