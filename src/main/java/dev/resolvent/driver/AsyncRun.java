package dev.resolvent.driver;

import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Step;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The loop that never blocks. It runs for as long as answers are ready, and otherwise leaves the
 * rest to whichever thread completes the next one. So the Java stack does not grow with the
 * questions.
 */
final class AsyncRun {
  private final Machine machine;
  private final SharedQuestions questions;
  private final StopAt stopAt;
  private final @Nullable Ledger ledger;
  private final Future<?> caller;
  private final CompletableFuture<Step> last = new CompletableFuture<>();

  /** The run stops asking once {@code caller} is done, as when it has been cancelled. */
  AsyncRun(
      Machine machine,
      SharedQuestions questions,
      StopAt stopAt,
      @Nullable Ledger ledger,
      Future<?> caller) {
    this.machine = machine;
    this.questions = questions;
    this.stopAt = stopAt;
    this.ledger = ledger;
    this.caller = caller;
  }

  CompletableFuture<Step> start() {
    resume(null);
    return last;
  }

  private void resume(@Nullable HostReply awaited) {
    try {
      for (HostReply reply = awaited; !caller.isDone(); ) {
        Step step = reply == null ? machine.step() : give(reply);
        if (stopAt.isReached(machine, step)) {
          last.complete(step);
          return;
        }
        CompletableFuture<HostReply> next = questions.ask(step);
        if (!next.isDone() && handOver(next)) return;
        reply = next.join();
      }
    } catch (Throwable e) {
      // This may run in a callback, where a throw would be lost and leave the caller waiting.
      last.completeExceptionally(e);
    }
  }

  private Step give(HostReply reply) {
    if (ledger != null) ledger.note(machine.step(), reply);
    return stopAt.give(machine, reply);
  }

  /**
   * Arranges for the thread that completes the answer to resume the machine. If the answer arrives
   * while this is being arranged, resuming from its callback would make the stack grow. Then this
   * returns false, and the calling loop goes on instead.
   */
  private boolean handOver(CompletableFuture<HostReply> next) {
    AtomicBoolean isOtherSideReady = new AtomicBoolean();
    var unused =
        next.thenAccept(
            reply -> {
              if (isOtherSideReady.getAndSet(true)) resume(reply);
            });
    return !isOtherSideReady.getAndSet(true);
  }
}
