package dev.resolvent.driver;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.FileRequest;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Keeps a resolver from reporting a file as missing that exists by now. A host may remember that a
 * file was missing, and the file may have been created since. So before a run fails, the host looks
 * again for all that it has called absent, and if anything has appeared, the run starts over. Files
 * that did exist are not read again, so an edit to a manifest or a tsconfig still has to be
 * reported to the host.
 */
final class Recheck {
  /** Files that keep appearing must not keep a resolution from ending. */
  static final int MOST_RUNS = 16;

  private Recheck() {}

  static boolean mayBeDueToMissingFile(ResolveException error) {
    return error.code() != IO_FAILURE && error.code() != LIMIT_EXCEEDED;
  }

  static boolean findsMore(Host host, List<Url> missing) {
    try {
      return !missing.isEmpty() && host.recheck(missing);
    } catch (Exception e) {
      throw coded(missing, HostFailures.keepingInterrupt(e));
    }
  }

  static CompletableFuture<Boolean> findsMore(AsyncHost host, List<Url> missing, Duration timeout) {
    if (missing.isEmpty()) return CompletableFuture.completedFuture(false);
    return CompletableFuture.completedFuture(missing)
        .thenCompose(host::recheck)
        .orTimeout(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS)
        .exceptionally(
            thrown -> {
              if (HostFailures.unwrapped(thrown) instanceof Error error) throw error;
              throw coded(missing, thrown);
            });
  }

  private static ResolveException coded(List<Url> missing, Throwable thrown) {
    return HostReply.coded(new FileRequest(missing.get(0)), thrown);
  }
}
