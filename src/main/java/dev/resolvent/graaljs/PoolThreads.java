package dev.resolvent.graaljs;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.resolvent.machine.ResolveException;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor.DiscardPolicy;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads of a pool, which stop the scripts that overrun and do the upkeep that no caller
 * should wait for. Once closed, they drop what they are given.
 */
final class PoolThreads {
  private final ScheduledThreadPoolExecutor clock =
      new ScheduledThreadPoolExecutor(1, PoolThreads::daemon, new DiscardPolicy());

  /** A place in the pool has one task at a time, so the pool's size bounds their number. */
  private final ExecutorService workers =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          10,
          SECONDS,
          new SynchronousQueue<>(),
          PoolThreads::daemon,
          new DiscardPolicy());

  PoolThreads() {
    clock.setRemoveOnCancelPolicy(true);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "resolvent-graaljs-pool");
    thread.setDaemon(true);
    return thread;
  }

  void inBackground(Runnable task) {
    workers.execute(task);
  }

  /**
   * Does some work on this thread, and cancels the context if the work outlasts the limit.
   *
   * @param what the subject of the error's sentence
   */
  <T extends @Nullable Object> T limit(GraalJs js, Duration limit, String what, Supplier<T> work) {
    // Whoever sets this first, the work as it ends or the alarm, decides the context's fate.
    AtomicBoolean isDecided = new AtomicBoolean();
    Runnable stop =
        () -> {
          if (!isDecided.getAndSet(true)) js.cancel();
        };
    // Cancelling waits for the script to stop, which must not hold up the other alarms.
    Future<?> alarm =
        clock.schedule(() -> inBackground(stop), NANOSECONDS.convert(limit), NANOSECONDS);
    RuntimeException failure = null;
    try {
      T result = work.get();
      if (!isDecided.getAndSet(true)) return result;
    } catch (RuntimeException e) {
      if (!isDecided.getAndSet(true)) throw e;
      failure = e;
    } finally {
      alarm.cancel(false);
    }
    // The alarm's thread may not have got this far, and the context must not be lent again.
    js.cancel();
    ResolveException overrun =
        new ResolveException(
            LIMIT_EXCEEDED, what + " was stopped at the limit of " + limit.toMillis() + " ms");
    if (failure != null) overrun.addSuppressed(failure);
    throw overrun;
  }

  void close() {
    clock.shutdownNow();
    workers.shutdown();
  }
}
