package dev.resolvent.host.http;

import dev.resolvent.url.Url;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a client behaves.
 *
 * @param concurrency the most requests under way at once
 * @param timeout the longest wait for a connection, for a reply to start, or for more of its body
 * @param retries how often a request is repeated after a fault that may pass
 * @param backOff the wait before the first retry; each later one waits twice as long
 * @param headers for each origin, as {@link Origins#of} spells it, the headers that it alone gets
 * @param allowedOrigins the only origins to contact, or null for any
 * @param proxies which proxy each request goes through
 */
public record Policy(
    int concurrency,
    Duration timeout,
    int retries,
    Duration backOff,
    Map<String, Map<String, String>> headers,
    @Nullable Set<String> allowedOrigins,
    Proxies proxies) {

  public static final Policy DEFAULT =
      new Policy(
          16, Duration.ofSeconds(30), 3, Duration.ofMillis(250), Map.of(), null, Proxies.OF_JVM);

  public Policy {
    if (concurrency < 1) throw new IllegalArgumentException("The concurrency must be at least 1");
    if (timeout.toMillis() < 1) throw new IllegalArgumentException("The timeout must be positive");
    if (retries < 0) throw new IllegalArgumentException("The retries cannot be negative");
    if (backOff.isNegative()) throw new IllegalArgumentException("The back-off cannot be negative");
    headers = Map.copyOf(headers);
    allowedOrigins = allowedOrigins == null ? null : Set.copyOf(allowedOrigins);
  }

  public Policy withConcurrency(int concurrency) {
    return new Policy(concurrency, timeout, retries, backOff, headers, allowedOrigins, proxies);
  }

  public Policy withTimeout(Duration timeout) {
    return new Policy(concurrency, timeout, retries, backOff, headers, allowedOrigins, proxies);
  }

  public Policy withRetries(int retries, Duration backOff) {
    return new Policy(concurrency, timeout, retries, backOff, headers, allowedOrigins, proxies);
  }

  /** Replaces the headers for the origin of a URL. */
  public Policy withHeaders(Url origin, Map<String, String> forOrigin) {
    forOrigin.forEach(Request::checkHeader);
    Map<String, Map<String, String>> all = new HashMap<>(headers);
    all.put(Origins.of(origin), Map.copyOf(forOrigin));
    return new Policy(concurrency, timeout, retries, backOff, all, allowedOrigins, proxies);
  }

  public Policy withAllowedOrigins(Collection<Url> origins) {
    Set<String> allowed = origins.stream().map(Origins::of).collect(Collectors.toSet());
    return new Policy(concurrency, timeout, retries, backOff, headers, allowed, proxies);
  }

  public Policy withProxies(Proxies proxies) {
    return new Policy(concurrency, timeout, retries, backOff, headers, allowedOrigins, proxies);
  }

  /** Leaves out the headers, which hold secrets. */
  @Override
  public String toString() {
    return "Policy[concurrency="
        + concurrency
        + ", timeout="
        + timeout
        + ", retries="
        + retries
        + "]";
  }
}
