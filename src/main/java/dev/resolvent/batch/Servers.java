package dev.resolvent.batch;

import dev.resolvent.host.Host;
import dev.resolvent.host.HttpHost;
import dev.resolvent.host.http.Origins;
import dev.resolvent.url.Url;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Collects what a request's options say about HTTP servers, and makes the host that asks them. */
final class Servers {
  private static final Pattern WITH_LOGIN =
      Pattern.compile("(?i)(https?://)[^/?#]*@([^/?#@{]*)(?=[/?#]|$)");

  private final FileSource files;
  private final HttpHost.Builder http = HttpHost.builder();

  Servers(FileSource files) {
    this.files = files;
    http.proxies(files.process().environment());
  }

  void allowOnly(String[] origins) {
    http.allowedOrigins(Stream.of(origins).map(Url::parse).toArray(Url[]::new));
  }

  /**
   * Keeps the user and password of a URL or a template for its origin, and returns it without them,
   * so that no result, trace or message shows them.
   */
  String logIn(String url) {
    Matcher parts = WITH_LOGIN.matcher(url);
    Url origin = parts.lookingAt() ? Url.tryParse(parts.group()) : null;
    String authorization = origin == null ? null : Origins.authorizationIn(origin);
    if (origin == null || authorization == null) return url;
    http.headers(origin, Map.of("Authorization", authorization));
    return parts.group(1) + url.substring(parts.start(2));
  }

  Url logIn(Url url) {
    return Url.parse(logIn(url.toString()));
  }

  /** A host with the logins so far. */
  Host host() {
    return files.isSealed() ? files.host() : Host.combine(files.host(), http.build().blocking());
  }
}
