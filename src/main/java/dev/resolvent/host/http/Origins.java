package dev.resolvent.host.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.InvalidUrlException;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.net.URI;
import java.util.Base64;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the parts of a URL that name the server and the user who logs in to it. */
public final class Origins {
  private Origins() {}

  /**
   * Scheme, host and port, as in {@code https://example.com:8443}.
   *
   * @throws IllegalArgumentException unless the scheme is http or https
   */
  public static String of(Url url) {
    if (!url.isHttp())
      throw new IllegalArgumentException(url.withLoginHidden() + " is no http: or https: URL");
    return url.scheme() + "://" + url.host();
  }

  /** The value of an {@code Authorization} header for a user and a password. */
  public static String basic(String user, String password) {
    return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
  }

  /** The authorization that a URL spells or hides before its host, or null. */
  public static @Nullable String authorizationIn(Url url) {
    String authority = Objects.requireNonNullElse(url.toUri().getRawAuthority(), "");
    int end = authority.lastIndexOf('@');
    if (end < 0) return null;
    String[] parts = authority.substring(0, end).split(":", 2);
    return basic(
        PercentEncoding.decode(parts[0]),
        parts.length == 1 ? "" : PercentEncoding.decode(parts[1]));
  }

  /** A URL with the login that it may hide written out, so that it equals no other user's. */
  public static Url withLoginShown(Url url) {
    try {
      return authorizationIn(url) == null ? url : Url.of(url.toUri());
    } catch (InvalidUrlException reportedWhenItIsFetched) {
      return url;
    }
  }

  /** The host without its port. An IPv6 address keeps its brackets. */
  public static String hostName(Url url) {
    return url.host().replaceFirst(":[0-9]+$", "");
  }

  static int port(Url url) {
    String written = url.host().substring(hostName(url).length());
    if (!written.isEmpty()) return Integer.parseInt(written.substring(1));
    return url.scheme().equals("https") ? 443 : 80;
  }

  public static boolean isLoopback(Url url) {
    return hostName(url).matches("localhost|127(\\.[0-9]+){3}|\\[::1]");
  }

  /**
   * The URI to give the JDK. It has no login, which the JDK would show in errors and to a proxy.
   *
   * @throws ResolveException if the JDK cannot contact a host of that name
   */
  static URI uriToSend(Url url) {
    URI uri = Url.parse(url.withLoginHidden().toString()).toUri();
    if (uri.getHost() != null) return uri;
    String fault = url.host().contains("_") ? "has an underscore ('_')" : "is no valid DNS name";
    throw HttpFailures.io(
        url,
        "the host name "
            + Text.quoted(hostName(url))
            + " "
            + fault
            + ", so Java cannot contact it; use another name for the server, or its IP address");
  }

  /** A URL for a message, without the password or signed query that it may hold. */
  public static String shown(Url url) {
    return url.isHttp() ? of(url) + url.path() : Text.quoted(url.withLoginHidden().toString());
  }
}
