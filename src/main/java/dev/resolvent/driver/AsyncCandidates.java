package dev.resolvent.driver;

import dev.resolvent.host.AsyncHost;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The async counterpart of {@link Candidates}: each call of {@link #next()} works out one more.
 *
 * <pre>{@code
 * AsyncCandidates candidates = AsyncCandidates.of(bare, "./util", parent, this::fetchManifest);
 * candidates.next().thenAccept(first -> first.ifPresent(System.out::println));
 * }</pre>
 */
public final class AsyncCandidates {
  private final CandidateCursor cursor;
  private final SharedQuestions questions;
  private @Nullable CompletableFuture<Optional<Candidate>> last;

  private AsyncCandidates(Machine machine, AsyncHost host) {
    this.cursor = new CandidateCursor(machine);
    this.questions = new SharedQuestions(host);
  }

  /** {@code manifests} completes with the manifest at a URL, or with null if there is none. */
  public static AsyncCandidates of(
      Algorithm algorithm,
      String specifier,
      Url parent,
      Function<Url, ? extends CompletionStage<@Nullable Manifest>> manifests) {
    AsyncHost host = AsyncHost.of(manifests, url -> CompletableFuture.completedFuture(false));
    return new AsyncCandidates(algorithm.start(specifier, parent), host);
  }

  /**
   * The next candidate, or empty after the last. Once a future has failed or been cancelled, every
   * later call returns that one.
   *
   * @throws IllegalStateException if the future from the last call is not complete
   */
  public synchronized CompletableFuture<Optional<Candidate>> next() {
    if (last != null && !last.isDone()) {
      throw new IllegalStateException("The last candidate is still on its way");
    }
    if (last != null && last.isCompletedExceptionally()) return last;
    try {
      AsyncCall<Optional<Candidate>> call = new AsyncCall<>(questions, null);
      last =
          call.deliver(
              call.drive(cursor.skipLastCandidate(), StopAt.CANDIDATE, null)
                  .thenApply(step -> Optional.ofNullable(cursor.take(step))));
    } catch (ResolveException e) {
      last = CompletableFuture.failedFuture(e);
    }
    return last;
  }
}
