package dev.resolvent.host.http;

import dev.resolvent.url.Url;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP proxy.
 *
 * @param host its name or address
 * @param port its port
 * @param authorization the value of a {@code Proxy-Authorization} header, or null
 */
record ProxyServer(String host, int port, @Nullable String authorization) {
  private static final String DISABLED_FOR_TUNNELS = "jdk.http.auth.tunneling.disabledSchemes";

  Proxy toProxy() {
    return new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(host, port));
  }

  /** Asks the JVM's default {@link Authenticator} for a login, and returns null if it has none. */
  @Nullable String askAuthenticator(List<String> challenges) {
    for (String challenge : challenges) {
      if (!challenge.regionMatches(true, 0, "Basic", 0, "Basic".length())) continue;
      String realm = challenge.replaceFirst("(?is).*?realm=\"([^\"]*)\".*", "$1");
      PasswordAuthentication login =
          Authenticator.requestPasswordAuthentication(
              host, null, port, "http", realm, "Basic", null, Authenticator.RequestorType.PROXY);
      return login == null
          ? null
          : Origins.basic(login.getUserName(), new String(login.getPassword()));
    }
    return null;
  }

  /** Says why the proxy has answered a request for a URL with status 407. */
  String refusal(Url url, boolean hadLogin) {
    if (!hadLogin)
      return "the proxy " + this + " wants a login, as in http://USER:PASSWORD@" + this;
    // Unless this property is set, the JDK drops the header from the request that opens a tunnel.
    String disabled = System.getProperty(DISABLED_FOR_TUNNELS, "Basic");
    return url.scheme().equals("https") && disabled.toLowerCase(Locale.ROOT).contains("basic")
        ? "the proxy "
            + this
            + " wants a login, which the JVM sends for https: URLs only if it is started with -D"
            + DISABLED_FOR_TUNNELS
            + "="
        : "the proxy " + this + " refused the login";
  }

  /** Leaves out the login. */
  @Override
  public String toString() {
    return host + ":" + port;
  }
}
