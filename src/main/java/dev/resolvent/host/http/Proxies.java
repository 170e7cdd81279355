package dev.resolvent.host.http;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the proxy for a URL: by a setting, by the environment's variables, or else by the JVM's
 * properties.
 */
public final class Proxies {
  /** The JVM's properties alone. */
  public static final Proxies OF_JVM = new Proxies(Map.of());

  /**
   * A proxy as a user has written it.
   *
   * @param source the variable or the setting that holds it
   */
  private record Named(String source, String value, boolean isForLoopbackToo) {}

  private final Map<String, Named> byScheme;
  private final String bypassed;

  public Proxies(Map<String, String> environment) {
    byScheme = new HashMap<>();
    for (String scheme : List.of("http", "https")) {
      Named named = variable(environment, scheme + "_proxy");
      if (named != null) byScheme.put(scheme, named);
    }
    Named list = variable(environment, "no_proxy");
    bypassed = list == null ? "" : list.value();
  }

  private Proxies(Map<String, Named> byScheme, String bypassed) {
    this.byScheme = byScheme;
    this.bypassed = bypassed;
  }

  /** Lower case wins, as in curl. */
  private static @Nullable Named variable(Map<String, String> environment, String lowerCase) {
    for (String name : List.of(lowerCase, lowerCase.toUpperCase(Locale.ROOT))) {
      String value = environment.getOrDefault(name, "");
      // A proxy for the whole machine would reach its own loopback, and not ours.
      if (!value.isBlank()) return new Named(name, value, false);
    }
    return null;
  }

  /** These choices, but that a setting names the proxy for all URLs of a scheme. */
  public Proxies with(String scheme, String setting, String proxy) {
    Map<String, Named> all = new HashMap<>(byScheme);
    all.put(scheme, new Named(setting, proxy, true));
    return new Proxies(all, bypassed);
  }

  /** These choices, but that the proxy for http: URLs also serves https: ones that have none. */
  public Proxies withHttpProxyForHttps() {
    Map<String, Named> all = new HashMap<>(byScheme);
    Named http = all.get("http");
    if (http != null) all.putIfAbsent("https", http);
    return new Proxies(all, bypassed);
  }

  /** These choices, with a list in place of {@code NO_PROXY}. */
  public Proxies bypassing(String list) {
    return new Proxies(byScheme, list);
  }

  /**
   * Returns null if the server is to be contacted directly.
   *
   * @throws ResolveException if the variable or setting that applies names no usable proxy
   */
  @Nullable ProxyServer serverFor(Url url) {
    if (!bypassed.isEmpty() && NoProxy.covers(bypassed, url)) return null;
    Named named = byScheme.get(url.scheme());
    return named == null || (!named.isForLoopbackToo() && Origins.isLoopback(url))
        ? chosenByJvm(url)
        : parse(named.source(), named.value().strip(), url);
  }

  /** The errors never quote the value, because it may hold a password. */
  private static ProxyServer parse(String variable, String value, Url target) {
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
