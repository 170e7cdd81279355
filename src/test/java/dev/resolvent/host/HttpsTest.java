package dev.resolvent.host;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.SelfSigned;
import dev.resolvent.testing.Served;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a server whose certificate names 127.0.0.1, and which the JVM is told to trust. */
class HttpsTest {
  private static final String PASSWORD = "for-tests";

  private static SSLContext original;
  private static SSLContext trusting;

  private final LoopbackServer secure = new LoopbackServer(trusting.getServerSocketFactory());
  private final LoopbackServer plain = new LoopbackServer();
  private final Host host = HttpHost.create().blocking();

  @BeforeAll
  static void makeCertificate(@TempDir Path scratch) throws IOException, GeneralSecurityException {
    trusting = SelfSigned.make(scratch).context();
    original = SSLContext.getDefault();
  }

  @BeforeEach
  void trust() {
    SSLContext.setDefault(trusting);
  }

  @AfterEach
  void stop() throws IOException {
    SSLContext.setDefault(original);
    secure.close();
    plain.close();
  }

  @Test
  void aTrustedServerAnswers() {
    secure.on("/package.json", "{\"name\": \"a\"}");
    assertEquals("a", host.manifest(secure.url("/package.json")).string("name"));
  }

  @Test
  void anUnknownCertificateIsAFailure() {
    SSLContext.setDefault(original);
    assertFails(IO_FAILURE, () -> host.exists(secure.url("/a")), "its certificate");
    assertEquals(List.of(), secure.log());
  }

  @Test
  void aCertificateForAnotherNameIsAFailure() {
    Url misnamed = Url.parse(secure.url("/a").toString().replace("127.0.0.1", "localhost"));
    assertFails(IO_FAILURE, () -> host.exists(misnamed), "its certificate");
    assertEquals(List.of(), secure.log());
  }

  @Test
  void aRedirectMayAddEncryptionButTakesNoCredentialsAlong() {
    plain.on("/a", Served.redirect(secure.url("/b").toString()));
    secure.on("/b", "");
    Host known =
        HttpHost.builder().headers(plain.url("/"), Map.of("X-Key", "k")).build().blocking();
    assertEquals(secure.url("/b"), known.realPath(plain.url("/a")));
    assertEquals("k", plain.received().get(0).headers().get("X-Key"));
    assertNull(secure.received().get(0).headers().get("X-Key"));
  }

  @Test
  void aRedirectCannotDropEncryption() {
    secure.on("/a", Served.redirect(plain.url("/b").toString()));
    assertFails(IO_FAILURE, () -> host.exists(secure.url("/a")), "/b, which is not encrypted");
    assertEquals(List.of(), plain.log());
  }

  @Test
  void nothingGoesToARegistrysUnencryptedTokenService(@TempDir Path cache) {
    secure.otherwise(
        Served.status(401, "WWW-Authenticate: Bearer realm=\"" + plain.url("/token") + "\""));
    ContainerImage image = ContainerImage.parse(secure.url("/lib").toString());
    Host images =
        ImageHost.builder()
            .images(image)
            .cacheDirectory(cache)
            .credentials(secure.url("/").host(), "ada", PASSWORD)
            .build();
    assertFails(IO_FAILURE, () -> images.exists(image.root()), "token service", "not encrypted");
    assertEquals(List.of(), plain.log());
  }
}
