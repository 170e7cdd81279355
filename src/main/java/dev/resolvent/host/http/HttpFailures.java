package dev.resolvent.host.http;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.net.ConnectException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import org.jspecify.annotations.Nullable;

/** Says why a request failed. */
final class HttpFailures {
  private static final long MIB = 1 << 20;

  private HttpFailures() {}

  static ResolveException io(Url url, String why) {
    return new FetchException(IO_FAILURE, url, why);
  }

  static ResolveException io(Url url, Throwable cause) {
    return io(url, cause, null);
  }

  static ResolveException io(Url url, Throwable cause, @Nullable ProxyServer proxy) {
    if (cause instanceof OutOfMemoryError) {
      return new FetchException(LIMIT_EXCEEDED, url, "it passes the limit of the heap; raise -Xmx")
          .causedBy(cause);
    }
    String route = proxy == null ? "" : "through the proxy " + proxy + ", ";
    return cause instanceof ResolveException coded
        ? coded
        : new FetchException(IO_FAILURE, url, route + describe(cause)).causedBy(cause);
  }

  static ResolveException tooLarge(Url url, long limit) {
    return new FetchException(
        LIMIT_EXCEEDED, url, "it is larger than the limit of " + SizeLimit.inWords(limit));
  }

  static ResolveException tooLargeForHeap(Url url, long size) {
    return new FetchException(
        LIMIT_EXCEEDED,
        url,
        "its " + size / MIB + " MiB pass the limit of a quarter of the heap; raise -Xmx");
  }

  private static String describe(Throwable error) {
    if (error instanceof HttpTimeoutException) return "the request timed out";
    for (Throwable cause = error; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnresolvedAddressException) return "the host's name is unknown";
      if (cause instanceof CertificateException) {
        return "the JVM does not trust its certificate: "
            + Text.printable(String.valueOf(cause.getMessage()));
      }
    }
    if (error instanceof ConnectException) return "no connection could be made";
    String message = error.getMessage();
    return message == null ? error.getClass().getSimpleName() : Text.printable(message);
  }
}
