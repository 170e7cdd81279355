package dev.resolvent.driver;

import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One call of an async driver. The caller gets only the future from {@link #deliver}, whose
 * callbacks run on an executor. The other futures here have no callbacks but the driver's, which
 * never block, and so may run on whichever thread has completed an answer.
 *
 * @param <T> the type of the result
 */
final class AsyncCall<T> {
  private static final int IDLE_SECONDS = 2;

  private final SharedQuestions questions;
  private final @Nullable Executor executor;
  private final Delivery<T> delivery = new Delivery<>();

  /** Without an executor, the caller's callbacks get a thread of their own. */
  AsyncCall(SharedQuestions questions, @Nullable Executor executor) {
    this.questions = questions;
    this.executor = executor;
  }

  /** Threads for callbacks. It starts one whenever none is free, and needs no shutting down. */
  static Executor newExecutor() {
    return new ThreadPoolExecutor(
        0,
        Integer.MAX_VALUE,
        IDLE_SECONDS,
        TimeUnit.SECONDS,
        new SynchronousQueue<>(),
        AsyncCall::newThread);
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "resolvent-callback");
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Completes with the step that the machine stands at. It stops asking once the caller cancels.
   */
  CompletableFuture<Step> drive(Machine machine, StopAt stopAt, @Nullable Ledger ledger) {
    return new AsyncRun(machine, questions, stopAt, ledger, delivery).start();
  }

  /** Like {@link #drive}, but a coded error is part of the trace rather than a failure. */
  CompletableFuture<Trace> trace(Machine machine, StopAt stopAt) {
    RecordingMachine recording = new RecordingMachine(machine);
    return drive(recording, stopAt, null)
        .handle(
            (last, thrown) -> {
              if (thrown == null) return recording.toTrace(null);
              if (HostFailures.unwrapped(thrown) instanceof ResolveException coded)
                return recording.toTrace(coded);
              throw new CompletionException(HostFailures.unwrapped(thrown));
            });
  }

  /**
   * The future that the caller gets. An outcome that is ready is passed on without the executor,
   * since the caller cannot have added a callback yet.
   */
  CompletableFuture<T> deliver(CompletableFuture<T> outcome) {
    Executor callbacks = executor != null ? executor : work -> newThread(work).start();
    var unused =
        outcome.isDone()
            ? outcome.whenComplete(delivery::completeNow)
            : outcome.whenComplete(
                (value, thrown) -> delivery.completeOn(callbacks, value, thrown));
    return delivery;
  }
}
