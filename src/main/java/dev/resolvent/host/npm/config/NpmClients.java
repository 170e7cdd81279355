package dev.resolvent.host.npm.config;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.resolvent.host.http.Client;
import dev.resolvent.host.http.Policy;
import dev.resolvent.host.http.Proxies;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** Makes HTTP clients with npm's proxies, certificates and patience. Threads may share it. */
public final class NpmClients {
  private static final String EXTRA_CERTIFICATES = "NODE_EXTRA_CA_CERTS";

  private final NpmConfig config;
  private final Map<String, Client> byCertificates = new HashMap<>();

  public NpmClients(NpmConfig config) {
    this.config = config;
  }

  /** {@code certificates} is a file that takes the place of the general setting, or null. */
  public synchronized Client trusting(@Nullable String certificates) throws IOException {
    String file = certificates != null ? certificates : config.get("cafile");
    String key = requireNonNullElse(file, "");
    Client client = byCertificates.get(key);
    if (client == null) {
      client = new Client(policy(), () -> tls(file));
      byCertificates.put(key, client);
    }
    return client;
  }

  private Policy policy() throws IOException {
    Policy usual = Policy.DEFAULT;
    int timeout = number("fetch-timeout", 0);
    return usual
        .withProxies(proxies())
        .withRetries(number("fetch-retries", usual.retries()), usual.backOff())
        .withTimeout(timeout == 0 ? usual.timeout() : Duration.ofMillis(timeout));
  }

  private int number(String key, int fallback) throws IOException {
    String value = config.get(key);
    if (value == null) return fallback;
    if (value.matches("[0-9]{1,9}")) return Integer.parseInt(value);
    throw new IOException("the setting " + key + " is no whole number");
  }

  /** Either of the two settings serves both schemes if it is the only one. */
  private Proxies proxies() {
    Proxies proxies = new Proxies(config.environment()).withHttpProxyForHttps();
    proxies = with(proxies, "http", "https-proxy");
    proxies = with(proxies, "http", "proxy");
    proxies = with(proxies, "https", "proxy");
    proxies = with(proxies, "https", "https-proxy");
    List<String> bypassed = config.all("noproxy");
    return bypassed.isEmpty() ? proxies : proxies.bypassing(String.join(",", bypassed));
  }

  private Proxies with(Proxies proxies, String scheme, String key) {
    String value = config.get(key);
    return value == null || value.equals("false")
        ? proxies
        : proxies.with(scheme, "the setting " + key, value);
  }

  /** npm's own settings replace the usual certificates, and Node.js's variable adds to them. */
  private SSLContext tls(@Nullable String file) {
    String extra = config.environment().getOrDefault(EXTRA_CERTIFICATES, "");
    String source = file != null ? file : config.get("ca") != null ? "the setting ca" : extra;
    try {
      if (source.isEmpty()) return SSLContext.getDefault();
      List<Certificate> trusted = new ArrayList<>();
      if (file != null) {
        trusted.addAll(certificatesIn(config.read(file)));
      } else if (config.get("ca") != null) {
        String written = String.join("\n", config.all("ca")).replace("\\n", "\n");
        trusted.addAll(certificatesIn(written.getBytes(UTF_8)));
      } else {
        byte[] further = config.read(extra);
        // Node.js too goes on without a file that this variable names in vain.
        if (further == null) return SSLContext.getDefault();
        trusted.addAll(certificatesIn(further));
        trusted.addAll(List.of(((X509TrustManager) managers(null)[0]).getAcceptedIssuers()));
      }
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (Certificate each : trusted) store.setCertificateEntry("ca" + store.size(), each);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, managers(store), null);
      return context;
    } catch (GeneralSecurityException | IOException e) {
      throw new ResolveException(
          IO_FAILURE,
          Text.printable("Cannot read the certificates in " + source + ": " + e.getMessage()),
          e);
    }
  }

  private static Collection<? extends Certificate> certificatesIn(byte @Nullable [] pem)
      throws GeneralSecurityException, IOException {
    if (pem == null) throw new IOException("there is no such file");
    Collection<? extends Certificate> found =
        CertificateFactory.getInstance("X.509").generateCertificates(new ByteArrayInputStream(pem));
    if (found.isEmpty()) throw new IOException("there are none");
    return found;
  }

  private static TrustManager[] managers(@Nullable KeyStore store) throws GeneralSecurityException {
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return factory.getTrustManagers();
  }
}
