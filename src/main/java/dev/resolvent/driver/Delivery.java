package dev.resolvent.driver;

import dev.resolvent.host.failure.HostFailures;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The future that a caller gets. Its callbacks run on an executor, so that one which blocks holds
 * up neither the host's thread nor another resolution. A caller who polls, and has given it no
 * callback, sees the outcome at once.
 *
 * @param <T> the type of the result
 */
final class Delivery<T> extends CompletableFuture<T> {
  private volatile @Nullable Runnable completion;

  void completeOn(Executor executor, @Nullable T value, @Nullable Throwable thrown) {
    Runnable complete = () -> completeNow(value, thrown);
    completion = complete;
    try {
      executor.execute(complete);
    } catch (Exception | OutOfMemoryError refused) {
      // The outcome must not be lost because the executor has been shut down.
      complete.run();
    }
  }

  void completeNow(@Nullable T value, @Nullable Throwable thrown) {
    if (thrown == null) complete(value);
    else completeExceptionally(HostFailures.unwrapped(thrown));
  }

  /**
   * Completes this future for a caller who polls, if the executor has not yet done so. A future
   * with callbacks is left to the executor, because completing it would run them on the polling
   * thread.
   */
  private void completeIfReady() {
    Runnable waiting = completion;
    if (waiting != null && !super.isDone() && getNumberOfDependents() == 0) waiting.run();
  }

  @Override
  public boolean isDone() {
    completeIfReady();
    return super.isDone();
  }

  @Override
  public boolean isCompletedExceptionally() {
    completeIfReady();
    return super.isCompletedExceptionally();
  }

  @Override
  public T getNow(T valueIfAbsent) {
    completeIfReady();
    return super.getNow(valueIfAbsent);
  }
}
