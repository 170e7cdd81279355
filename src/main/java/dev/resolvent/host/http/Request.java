package dev.resolvent.host.http;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.net.http.HttpRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * A GET or a HEAD.
 *
 * @param headers of these, only {@code Accept} follows a redirect to another origin
 * @param authorizations for each origin, the {@code Authorization} that it gets if the request or a
 *     redirect leads there
 */
public record Request(
    String method, Url url, Map<String, String> headers, Map<String, String> authorizations) {
  public Request {
    headers = Map.copyOf(headers);
    authorizations = Map.copyOf(authorizations);
  }

  public static Request get(Url url) {
    return new Request("GET", url, Map.of(), Map.of());
  }

  public static Request head(Url url) {
    return new Request("HEAD", url, Map.of(), Map.of());
  }

  /**
   * This request with one more header.
   *
   * @throws IllegalArgumentException if HTTP does not allow the name or the value
   */
  public Request with(String name, String value) {
    checkHeader(name, value);
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(headers);
    all.put(name, value);
    return new Request(method, url, all, authorizations);
  }

  public Request withAuthorizations(Map<String, String> byOrigin) {
    return new Request(method, url, headers, byOrigin);
  }

  /** The request that follows a redirect. */
  Request movedTo(Url target) {
    Map<String, String> kept = new HashMap<>(headers);
    if (!Origins.of(target).equals(Origins.of(url))) {
      kept.keySet().removeIf(name -> !name.equalsIgnoreCase("Accept"));
    }
    return new Request(method, target, kept, authorizations);
  }

  @SuppressWarnings("UnusedException") // The cause's message quotes the value, which may be secret.
  static void checkHeader(String name, String value) {
    try {
      HttpRequest.newBuilder().header(name, value);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The header " + Text.quoted(name) + " has a name or a value that cannot be sent");
    }
  }

  /** Leaves out the headers, which hold secrets. */
  @Override
  public String toString() {
    return method + " " + Origins.shown(url);
  }
}
