package dev.resolvent.host.http;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the proxy for a URL: by the environment's variables, or else by the JVM's settings. */
public final class Proxies {
  /** The JVM's settings alone. */
  public static final Proxies OF_JVM = new Proxies(Map.of());

  private final Map<String, String> environment;

  public Proxies(Map<String, String> environment) {
    this.environment = Map.copyOf(environment);
  }

  /**
   * Returns null if the server is to be contacted directly.
   *
   * @throws ResolveException if the variable that applies names no usable proxy
   */
  @Nullable ProxyServer serverFor(Url url) {
    String bypassed = variableInUse("no_proxy");
    if (bypassed != null && NoProxy.covers(environment.getOrDefault(bypassed, ""), url))
      return null;
    String variable = variableInUse(url.scheme() + "_proxy");
    // A proxy on another machine would reach its own loopback, and not ours.
    return variable == null || Origins.isLoopback(url) ? chosenByJvm(url) : namedBy(variable, url);
  }

  /** The spelling under which a variable has a value, or null. Lower case wins, as in curl. */
  private @Nullable String variableInUse(String lowerCase) {
    for (String name : List.of(lowerCase, lowerCase.toUpperCase(Locale.ROOT))) {
      if (!environment.getOrDefault(name, "").isBlank()) return name;
    }
    return null;
  }

  /** The errors never quote the value, because it may hold a password. */
  private ProxyServer namedBy(String variable, Url target) {
    String value = environment.getOrDefault(variable, "").strip();
    Url proxy = Url.tryParse(value.contains("://") ? value : "http://" + value);
    // An unescaped "/", "?" or "#" in a password ends the host early, and leaves the "@" behind it.
    if (proxy == null || (proxy.path() + proxy.query() + proxy.fragment()).contains("@")) {
      throw HttpFailures.io(
          target,
          variable
              + " is not of the form http://[USER:PASSWORD@]HOST[:PORT]; percent-encode the special characters of a login");
    }
    if (!proxy.scheme().equals("http")) {
      throw HttpFailures.io(
          target,
          variable
              + " names a "
              + proxy.scheme()
              + ": proxy, and only http: proxies are supported");
    }
    return new ProxyServer(
        Origins.hostName(proxy), Origins.port(proxy), Origins.authorizationIn(proxy));
  }

  private static @Nullable ProxyServer chosenByJvm(Url url) {
    ProxySelector selector = ProxySelector.getDefault();
    List<Proxy> choices = selector == null ? List.of() : selector.select(Origins.uriToSend(url));
    if (choices.isEmpty()
        || choices.get(0).type() != Proxy.Type.HTTP
        || !(choices.get(0).address() instanceof InetSocketAddress address)) {
      return null;
    }
    String user = System.getProperty(url.scheme() + ".proxyUser");
    String password = System.getProperty(url.scheme() + ".proxyPassword", "");
    return new ProxyServer(
        address.getHostString(),
        address.getPort(),
        user == null ? null : Origins.basic(user, password));
  }

  /** These choices in the form that the JDK's client takes. */
  ProxySelector toSelector() {
    return new ProxySelector() {
      @Override
      public List<Proxy> select(URI uri) {
        ProxyServer server = serverFor(Url.of(uri));
        return List.of(server == null ? Proxy.NO_PROXY : server.toProxy());
      }

      @Override
      public void connectFailed(URI uri, SocketAddress address, IOException cause) {
        // There is no other proxy to turn to, and the request itself reports the failure.
      }
    };
  }
}
