package dev.resolvent.host.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.host.http.Origins;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Served;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.concurrent.FutureTask;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The packaged CLI behind a proxy that wants a login. The proxy ends every tunnel at one server on
 * loopback, which stands in for a CDN and for Docker Hub.
 */
class ProxyIT {
  private static final String STORE_PASSWORD = "for-tests";

  private final LoopbackServer proxy = new LoopbackServer();
  private LoopbackServer secure;
  @TempDir Path home;

  @BeforeEach
  void start() throws IOException, GeneralSecurityException {
    Processes.succeed(
        home,
        Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
        "-genkeypair",
        "-keyalg",
        "EC",
        "-dname",
        "CN=test",
        "-ext",
        "san=dns:cdn.test,dns:registry-1.docker.io",
        "-keystore",
        "keys.p12",
        "-storepass",
        STORE_PASSWORD);
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(
        KeyStore.getInstance(home.resolve("keys.p12").toFile(), STORE_PASSWORD.toCharArray()),
        STORE_PASSWORD.toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), null, null);
    secure = new LoopbackServer(tls.getServerSocketFactory());
    proxy.otherwise(
        (request, socket) -> {
          if (Origins.basic("ada", "s3cret").equals(request.headers().get("Proxy-Authorization")))
            tunnel(socket);
          else
            Served.status(407, "Proxy-Authenticate: Basic realm=\"office\"")
                .handle(request, socket);
        });
  }

  @AfterEach
  void stop() throws IOException {
    proxy.close();
    secure.close();
  }

  private void tunnel(Socket client) throws IOException {
    try (Socket server =
        new Socket(InetAddress.getLoopbackAddress(), secure.url("/").toUri().getPort())) {
      client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
      var replies =
          new FutureTask<>(() -> server.getInputStream().transferTo(client.getOutputStream()));
      new Thread(replies).start();
      client.getInputStream().transferTo(server.getOutputStream());
    }
  }

  private Processes.Finished run(String login, String... arguments) {
    // The empty hosts file keeps the JVM from looking up any name, should it ignore the proxy.
    List<String> options =
        List.of(
            "-Djavax.net.ssl.trustStore=keys.p12",
            "-Djavax.net.ssl.trustStorePassword=" + STORE_PASSWORD,
            "-Djdk.net.hosts.file=no-hosts");
    ProcessBuilder builder = new ProcessBuilder(Processes.cli(options, arguments));
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(?i).*_proxy|REGISTRY_AUTH_FILE|XDG_RUNTIME_DIR"));
    builder.environment().put("HTTPS_PROXY", "http://" + login + "@" + proxy.url("/").host());
    for (String variable : List.of("HOME", "XDG_CACHE_HOME", "DOCKER_CONFIG"))
      builder.environment().put(variable, home.toString());
    return Processes.run(builder.directory(home.toFile()));
  }

  private Processes.Finished resolveFrom(String lib) {
    return run("ada:s3cret", "resolve", "x", "--algorithm", "jk", "--lib", lib);
  }

  @Test
  void aCdnIsReachedThroughATunnel() {
    secure.on("/a.js", "");
    String[] arguments = {"resolve", "https://cdn.test/a.js", "--algorithm", "jspm"};
    assertEquals(
        new Processes.Finished(0, "https://cdn.test/a.js\n", ""), run("ada:s3cret", arguments));
    assertNull(secure.received().get(0).headers().get("Proxy-Authorization"));

    String refused = run("eve:s3cret", arguments).err();
    assertTrue(refused.contains("refused the login") && !refused.contains("s3cret"), refused);
  }

  @Test
  void aShortReferenceIsPulledFromDockerHubUnlessItIsAFile() throws IOException {
    TestImage image = new TestImage(TestTar.module("x.js", ""));
    for (byte[] blob : image.blobs())
      secure.on("/v2/library/lib/blobs/" + TestImage.digest(blob), Served.reply(200, blob));
    secure.on(
        "/v2/library/lib/manifests/v1",
        Served.status(401, "WWW-Authenticate: Basic realm=hub"),
        Served.reply(200, image.manifest));
    Files.writeString(
        home.resolve("config.json"),
        "{\"auths\": {\"https://index.docker.io/v1/\": {\"username\": \"bob\", \"password\": \"hub\"}}}");
    Files.createDirectory(home.resolve("lib"));

    assertEquals(
        new Processes.Finished(0, "oci://docker.io/library/lib:v1/jk/modules/x.js\n", ""),
        resolveFrom("lib:v1"));
    assertEquals("CONNECT registry-1.docker.io:443", proxy.log().get(0));
    assertEquals(
        Origins.basic("bob", "hub"), secure.received().get(1).headers().get("Authorization"));

    image.writeLayout(home.resolve("lib"));
    Processes.Finished local = resolveFrom("lib:v1");
    assertTrue(local.out().startsWith("oci+file:"), local.toString());
  }
}
