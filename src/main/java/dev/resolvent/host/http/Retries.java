package dev.resolvent.host.http;

import java.io.IOException;
import java.net.http.HttpTimeoutException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/** Decides whether to repeat a request, and when. */
final class Retries {
  private static final Set<Integer> PASSING_STATUSES = Set.of(408, 429, 500, 502, 503, 504);

  private Retries() {}

  /** Returns how long to wait before repeating the request, or null if this reply is final. */
  static @Nullable Duration after(Reply reply, int retriesSoFar, Policy policy) {
    if (retriesSoFar >= policy.retries() || !PASSING_STATUSES.contains(reply.status())) return null;
    Duration asked = retryAfter(reply.header("Retry-After"));
    // Retrying sooner would ignore the server's request, and waiting that long would look like a
    // hang.
    if (asked.compareTo(policy.timeout()) > 0) return null;
    Duration own = backOff(retriesSoFar, policy);
    return asked.compareTo(own) > 0 ? asked : own;
  }

  /** Returns how long to wait before repeating the request, or null if this fault is final. */
  static @Nullable Duration after(Throwable fault, int retriesSoFar, Policy policy) {
    // A request that has timed out has had its time, and to repeat it would look like a hang.
    boolean mayPass =
        fault instanceof IOException
            && !(fault instanceof HttpTimeoutException
                || fault instanceof SSLHandshakeException
                || fault instanceof FileSystemException);
    return mayPass && retriesSoFar < policy.retries() ? backOff(retriesSoFar, policy) : null;
  }

  /**
   * Returns the wait before a retry. Up to a quarter is added at random, so that requests which
   * failed together do not all retry together.
   */
  private static Duration backOff(int retriesSoFar, Policy policy) {
    double millis = Math.scalb((double) policy.backOff().toMillis(), retriesSoFar);
    double spread = millis * ThreadLocalRandom.current().nextDouble(1, 1.25);
    return Duration.ofMillis(Math.min((long) spread, policy.timeout().toMillis()));
  }

  private static Duration retryAfter(@Nullable String header) {
    if (header == null) return Duration.ZERO;
    if (header.matches("\\d+")) {
      return Duration.ofSeconds(header.length() > 9 ? Integer.MAX_VALUE : Long.parseLong(header));
    }
    try {
      ZonedDateTime date = ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME);
      return Duration.between(Instant.now(), date.toInstant());
    } catch (DateTimeParseException e) {
      return Duration.ZERO;
    }
  }
}
