package dev.resolvent.host.http;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.net.http.HttpHeaders;
import org.jspecify.annotations.Nullable;

/**
 * The last response to a request, whatever its status.
 *
 * @param url where the redirects ended
 * @param body empty where it went to a file; at most its first 64 KiB unless the status is 2xx
 */
@SuppressWarnings("ArrayRecordComponent") // A body is too large to copy, and is never compared.
public record Reply(Url url, int status, HttpHeaders headers, byte[] body) {
  public boolean isSuccess() {
    return isSuccess(status);
  }

  static boolean isSuccess(int status) {
    return status / 100 == 2;
  }

  /** Whether the server says that there is no such thing. */
  public boolean isAbsent() {
    return status == 404 || status == 410;
  }

  /** The first value of a header, or null. */
  public @Nullable String header(String name) {
    return headers.firstValue(name).orElse(null);
  }

  /** The error for a status that the caller has no use for. */
  public ResolveException unexpected() {
    String hint = status == 401 || status == 403 ? "; check the credentials for its origin" : "";
    return HttpFailures.io(url, "the server answered with status " + status + hint);
  }
}
