package dev.resolvent.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.resolvent.host.LockedHost;
import java.net.URLEncoder;
import java.util.List;
import java.util.StringJoiner;
import org.apache.maven.settings.Settings;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;

/** Turns the proxies of Maven's settings.xml into npm's settings. */
final class MavenProxies {
  private MavenProxies() {}

  static void apply(
      Settings settings, RepositorySystemSession session, LockedHost.Builder options) {
    for (String scheme : List.of("http", "https")) {
      // Only the session has a decrypted password, and it tells only for a repository. None is
      // contacted.
      RemoteRepository.Builder any =
          new RemoteRepository.Builder("npm", "default", scheme + "://npm.invalid/");
      Proxy proxy = session.getProxySelector().getProxy(any.build());
      if (proxy == null) continue;
      String login = loginOf(session, any.setProxy(proxy).build());
      options.setting(
          scheme.equals("http") ? "proxy" : "https-proxy",
          "http://" + login + proxy.getHost() + ":" + proxy.getPort());
      String exempt = settings.getActiveProxy().getNonProxyHosts();
      if (exempt != null) options.setting("noproxy", asNoProxy(exempt));
    }
  }

  private static String loginOf(RepositorySystemSession session, RemoteRepository repository) {
    try (AuthenticationContext login = AuthenticationContext.forProxy(session, repository)) {
      String user = login == null ? null : login.get(AuthenticationContext.USERNAME);
      if (login == null || user == null) return "";
      // By default, the JDK keeps a proxy's login from the proxy when the URL is an https: one.
      System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
      return encoded(user)
          + ":"
          + encoded(requireNonNullElse(login.get(AuthenticationContext.PASSWORD), ""))
          + "@";
    }
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /** Maven writes "10.*|*.example.com" where npm has "10.0.0.0/8,*.example.com". */
  static String asNoProxy(String nonProxyHosts) {
    StringJoiner list = new StringJoiner(",");
    for (String written : nonProxyHosts.split("[|,]", -1)) {
      String pattern = written.strip();
      if (pattern.matches("([0-9]{1,3}\\.){1,3}\\*(\\.\\*)*")) {
        String start = pattern.substring(0, pattern.indexOf(".*"));
        int numbers = start.split("\\.", -1).length;
        pattern = start + ".0".repeat(4 - numbers) + "/" + 8 * numbers;
      }
      list.add(pattern);
    }
    return list.toString();
  }
}
