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
 * Makes "not found" true when it is reported. A host may remember that a file was missing, and the
 * file may have been created since. So before a run fails, the host looks again for all that it has
 * called absent, and if anything has appeared, the run starts over.
 */
final class Recheck {
  /** Files that keep appearing must not keep a resolution from ending. */
  static final int MOST_RUNS = 16;

  private Recheck() {}

  /** Whether a missing file could be the cause of an error. */
  static boolean couldMend(ResolveException error) {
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
    return HostReply.coded(Topic.of(new FileRequest(missing.get(0))), thrown);
  }
}
