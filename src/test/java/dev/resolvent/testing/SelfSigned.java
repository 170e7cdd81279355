package dev.resolvent.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/**
 * A new certificate for 127.0.0.1.
 *
 * @param context it presents the certificate, and trusts no other
 * @param pem the certificate as a CA file holds it
 */
public record SelfSigned(SSLContext context, String pem) {
  private static final String PASSWORD = "for-tests";

  public static SelfSigned make(Path scratch) throws IOException, GeneralSecurityException {
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    Processes.succeed(
        scratch,
        keytool,
        "-genkeypair",
        "-keyalg",
        "EC",
        "-dname",
        "CN=test",
        "-ext",
        "san=ip:127.0.0.1",
        "-keystore",
        "keys.p12",
        "-storepass",
        PASSWORD);
    KeyStore store =
        KeyStore.getInstance(scratch.resolve("keys.p12").toFile(), PASSWORD.toCharArray());
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, PASSWORD.toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    String encoded = Base64.getEncoder().encodeToString(store.getCertificate("mykey").getEncoded());
    return new SelfSigned(
        context, "-----BEGIN CERTIFICATE-----\n" + encoded + "\n-----END CERTIFICATE-----\n");
  }
}
