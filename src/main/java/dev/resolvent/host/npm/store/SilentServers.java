package dev.resolvent.host.npm.store;

import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.host.http.FetchException;
import dev.resolvent.host.http.Origins;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpTimeoutException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Leaves a server alone for a while once it has left several downloads in a row unanswered. Behind
 * a firewall, each package of a project would otherwise wait for a timeout of its own. Threads may
 * share it.
 */
final class SilentServers {
  private static final int MOST_IN_A_ROW = 3;

  private record Silence(int downloads, long lastNanos, FetchException last) {}

  private final Map<String, Silence> byOrigin = new HashMap<>();

  /** Throws if the server of a URL is not to be asked now. */
  synchronized void check(Url url) throws IOException {
    Silence silence = byOrigin.get(Origins.of(url));
    if (silence != null
        && silence.downloads() >= MOST_IN_A_ROW
        && System.nanoTime() - silence.lastNanos() < PackageStore.FAILURE_STANDS_FOR.toNanos())
      throw new IOException(
          "its server has left the last "
              + silence.downloads()
              + " downloads unanswered ("
              + silence.last().asClause()
              + ")");
  }

  /** Notes how a download has ended. {@code thrown} is null if there was a reply. */
  synchronized void note(Url url, @Nullable Throwable thrown) {
    Silence before = byOrigin.remove(Origins.of(url));
    if (thrown != null
        && HostFailures.unwrapped(thrown) instanceof FetchException failure
        && (failure.getCause() instanceof HttpTimeoutException
            || failure.getCause() instanceof ConnectException)) {
      int downloads = before == null ? 1 : before.downloads() + 1;
      byOrigin.put(Origins.of(url), new Silence(downloads, System.nanoTime(), failure));
    }
  }
}
