package dev.resolvent.host.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.net.URLDecoder;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Reads the parts of a URL that name the server and the user who logs in to it. */
public final class Origins {
  private Origins() {}

  public static boolean isHttp(Url url) {
    String href = url.toString();
    return href.startsWith("https:") || href.startsWith("http:");
  }

  /**
   * Scheme, host and port, as in {@code https://example.com:8443}.
   *
   * @throws IllegalArgumentException unless the scheme is http or https
   */
  public static String of(Url url) {
    if (!isHttp(url)) throw new IllegalArgumentException(url + " is no http: or https: URL");
    return url.scheme() + "://" + url.host();
  }

  /** The value of an {@code Authorization} header for a user and a password. */
  public static String basic(String user, String password) {
    return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
  }

  /** The authorization that a URL spells before its host, or null. */
  public static @Nullable String authorizationIn(Url url) {
    String userInfo = url.toUri().getRawUserInfo();
    if (userInfo == null) return null;
    String[] parts = userInfo.replace("+", "%2B").split(":", 2);
    String password = parts.length == 1 ? "" : URLDecoder.decode(parts[1], UTF_8);
    return basic(URLDecoder.decode(parts[0], UTF_8), password);
  }

  /** A URL for a message, without the password or signed query that it may hold. */
  public static String shown(Url url) {
    return isHttp(url) ? of(url) + url.path() : Text.quoted(url.toString());
  }
}
