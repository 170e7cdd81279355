package dev.resolvent.graaljs;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * Runs the callbacks of one context on the calling thread, while Java waits for something.
 *
 * <p>As in Node.js, a round runs the timers that are due, then what other threads have completed,
 * and then the immediates. GraalJS runs promise jobs whenever the outermost call from Java returns,
 * so each callback is a call of its own.
 */
final class EventLoop {
  enum StopReason {
    DONE,
    NOTHING_PENDING,
    ONLY_BACKGROUND_PENDING,
    TIMED_OUT
  }

  private enum Phase {
    TIMERS,
    COMPLETIONS,
    IMMEDIATES
  }

  /** The loop wakes this often, to notice that another thread has closed the context. */
  private static final long LONGEST_SLEEP = MILLISECONDS.toNanos(100);

  private final Schedule schedule = new Schedule();

  /** Other threads add to this queue. They touch nothing else here. */
  private final BlockingQueue<Runnable> completions = new LinkedBlockingQueue<>();

  /** What is left of the current phase. It carries over to the next run of the loop. */
  private final Queue<Runnable> ready = new ArrayDeque<>();

  private Phase phase = Phase.IMMEDIATES;
  private int pendingStages;
  private boolean isInTurn;

  /**
   * The script's function that runs the callbacks of {@code process.nextTick}, while it has any.
   */
  private @Nullable Value ticks;

  Schedule schedule() {
    return schedule;
  }

  /** Has the loop pass on the outcome of a stage, whichever thread completes it. */
  <T> void whenComplete(CompletionStage<T> stage, BiConsumer<T, Throwable> action) {
    pendingStages++;
    stage.whenComplete(
        (value, failure) ->
            completions.add(
                () -> {
                  pendingStages--;
                  action.accept(value, failure);
                }));
  }

  /** Marks all that is pending as left behind, so that its errors reach no later caller. */
  void disownPending() {
    schedule.disownPending();
  }

  boolean hasDueCallbacks() {
    return !ready.isEmpty() || !completions.isEmpty() || schedule.nanosUntilNext() <= 0;
  }

  /** Finishes the current phase and runs one more round, without waiting for anything. */
  boolean runDueCallbacks() {
    for (int phases = 0; phases <= Phase.values().length; phases++) {
      if (phases > 0) startNextPhase(0);
      while (!ready.isEmpty()) runNextCallback();
    }
    return true;
  }

  /** Asks for the ticks to be run at the end of this turn, and tells whether there is a turn. */
  boolean requestTicks(Value runTicks) {
    if (!isInTurn) return false;
    runTicks.pin();
    ticks = runTicks;
    return true;
  }

  /**
   * Calls into the script, and then runs the ticks that the call and its promise jobs have queued.
   */
  <T> T turn(Supplier<T> call) {
    if (isInTurn) return call.get();
    isInTurn = true;
    try {
      runTicks();
      T result = call.get();
      runTicks();
      return result;
    } finally {
      isInTurn = false;
    }
  }

  private void runTicks() {
    for (Value waiting = ticks; waiting != null; waiting = ticks) {
      ticks = null;
      waiting.executeVoid();
    }
  }

  /**
   * Runs callbacks until a condition holds, or until it is clear that waiting is of no use.
   *
   * @param patience how long to go on while only intervals and unreferenced timers are pending
   */
  StopReason runUntil(BooleanSupplier isDone, Duration timeout, Duration patience) {
    long start = System.nanoTime();
    long lastForeground = start;
    while (!turn(isDone::getAsBoolean)) {
      if (Thread.currentThread().isInterrupted()) throw interrupted();
      if (schedule.isEmpty() && pendingStages == 0) return StopReason.NOTHING_PENDING;
      long now = System.nanoTime();
      if (schedule.hasForeground() || pendingStages > 0) lastForeground = now;
      long left = NANOSECONDS.convert(timeout) - (now - start);
      if (left <= 0) return StopReason.TIMED_OUT;
      if (now - lastForeground > NANOSECONDS.convert(patience))
        return StopReason.ONLY_BACKGROUND_PENDING;
      if (ready.isEmpty()) startNextPhase(left);
      else runNextCallback();
    }
    return StopReason.DONE;
  }

  private void runNextCallback() {
    turn(
        () -> {
          requireNonNull(ready.poll()).run();
          return true;
        });
  }

  private void startNextPhase(long nanosLeft) {
    switch (phase) {
      case IMMEDIATES -> {
        phase = Phase.TIMERS;
        schedule.moveDueTimersTo(ready);
      }
      case TIMERS -> {
        phase = Phase.COMPLETIONS;
        sleepUntilCompletion(
            Math.min(schedule.nanosUntilNext(), Math.min(nanosLeft, LONGEST_SLEEP)));
        completions.drainTo(ready);
      }
      case COMPLETIONS -> {
        phase = Phase.IMMEDIATES;
        schedule.moveImmediatesTo(ready);
      }
    }
  }

  private void sleepUntilCompletion(long nanos) {
    try {
      Runnable completion = completions.poll(nanos, NANOSECONDS);
      if (completion != null) ready.add(completion);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted();
    }
  }

  private static CancellationException interrupted() {
    return new CancellationException("The thread was interrupted while it waited for a script");
  }
}
