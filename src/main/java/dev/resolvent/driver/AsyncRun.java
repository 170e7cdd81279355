package dev.resolvent.driver;

import dev.resolvent.machine.Machine;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The loop that never blocks. It runs on for as long as answers are ready, and otherwise leaves the
 * rest to whichever thread completes the next one, so the Java stack never grows with the
 * questions.
 */
final class AsyncRun<T> {
  private final Machine machine;
  private final SharedQuestions questions;
  private final Until until;

  private final Function<Step, T> conclusion;
  private final CompletableFuture<T> result = new CompletableFuture<>();

  private AsyncRun(
      Machine machine, SharedQuestions questions, Until until, Function<Step, T> conclusion) {
    this.machine = machine;
    this.questions = questions;
    this.until = until;

    this.conclusion = conclusion;
  }

  /**
   * Completes with the conclusion from the last step. Cancelling the future stops the questions.
   */
  static <T> CompletableFuture<T> drive(
      Machine machine, SharedQuestions questions, Until until, Function<Step, T> conclusion) {
    AsyncRun<T> run = new AsyncRun<>(machine, questions, until, conclusion);
    run.resume(null);
    return run.result;
  }

  /** Like {@link #drive}, but a coded error is part of the trace rather than a failure. */
  static CompletableFuture<Trace> trace(Machine machine, SharedQuestions questions, Until until) {
    RecordingMachine recording = new RecordingMachine(machine);
    AsyncRun<Trace> run =
        new AsyncRun<>(recording, questions, until, step -> recording.toTrace(null));
    CompletableFuture<Trace> traced =
        run.result.exceptionally(
            thrown -> {
              if (thrown instanceof ResolveException coded) return recording.toTrace(coded);
              throw new CompletionException(thrown);
            });
    onCompletion(traced, () -> run.result.cancel(false));
    run.resume(null);
    return traced;
  }

  private void resume(@Nullable HostReply awaited) {
    try {
      HostReply answer = awaited;
      while (!result.isDone()) {
        Step step = answer == null ? machine.step() : until.give(machine, answer);
        if (until.isReached(machine, step)) {
          result.complete(conclusion.apply(step));
          return;
        }
        CompletableFuture<HostReply> next = questions.ask(step);
        if (!next.isDone() && handOver(next)) return;
        answer = next.join();
      }
    } catch (RuntimeException | Error e) {
      result.completeExceptionally(e);
    }
  }

  /**
   * The answer may arrive before this method returns. Whichever thread finishes last resumes the
   * machine, and this returns false if that is the calling one.
   */
  private boolean handOver(CompletableFuture<HostReply> next) {
    AtomicBoolean oneArrived = new AtomicBoolean();
    onCompletion(
        next,
        () -> {
          if (oneArrived.getAndSet(true)) resume(next.join());
        });
    return !oneArrived.getAndSet(true);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The actions do not throw.
  private static void onCompletion(CompletableFuture<?> future, Runnable action) {
    future.whenComplete((value, thrown) -> action.run());
  }
}
