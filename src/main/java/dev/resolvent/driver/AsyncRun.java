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
  private final @Nullable Recorder recorder;
  private final Function<Step, T> conclusion;
  private final CompletableFuture<T> result = new CompletableFuture<>();

  private AsyncRun(
      Machine machine,
      SharedQuestions questions,
      Until until,
      @Nullable Recorder recorder,
      Function<Step, T> conclusion) {
    this.machine = machine;
    this.questions = questions;
    this.until = until;
    this.recorder = recorder;
    this.conclusion = conclusion;
  }

  /**
   * Completes with the conclusion from the last step. Cancelling the future stops the questions.
   */
  static <T> CompletableFuture<T> drive(
      Machine machine, SharedQuestions questions, Until until, Function<Step, T> conclusion) {
    AsyncRun<T> run = new AsyncRun<>(machine, questions, until, null, conclusion);
    run.resume(null);
    return run.result;
  }

  /** Like {@link #drive}, but a coded error is part of the trace rather than a failure. */
  static CompletableFuture<Trace> trace(Machine machine, SharedQuestions questions, Until until) {
    Recorder recorder = new Recorder(machine);
    AsyncRun<Trace> run =
        new AsyncRun<>(machine, questions, until, recorder, step -> recorder.finish(null));
    CompletableFuture<Trace> traced =
        run.result.exceptionally(
            thrown -> {
              if (thrown instanceof ResolveException coded) return recorder.finish(coded);
              throw new CompletionException(thrown);
            });
    onCompletion(traced, () -> run.result.cancel(false));
    run.resume(null);
    return traced;
  }

  private void resume(@Nullable Answer awaited) {
    try {
      Answer answer = awaited;
      while (!result.isDone()) {
        Step step = answer == null ? machine.step() : give(answer);
        if (until.isReached(machine, step)) {
          result.complete(conclusion.apply(step));
          return;
        }
        CompletableFuture<Answer> next = questions.ask(step);
        if (!next.isDone() && handOver(next)) return;
        answer = next.join();
      }
    } catch (RuntimeException | Error e) {
      result.completeExceptionally(e);
    }
  }

  private Step give(Answer answer) {
    if (recorder != null) recorder.record(machine.step(), answer);
    return until.give(machine, answer);
  }

  /** Of this thread and the completing one, the second to arrive goes on. Returns false if ours. */
  private boolean handOver(CompletableFuture<Answer> next) {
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
