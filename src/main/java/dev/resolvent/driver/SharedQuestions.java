package dev.resolvent.driver;

import dev.resolvent.host.AsyncHost;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.FileRequest;
import dev.resolvent.machine.Step;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Asks an async host, with a time limit, and lets equal questions in flight share one answer. */
final class SharedQuestions {
  static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(2);

  /** A question from before an invalidation is not the same as one from after it. */
  private record Key(Step question, long generation) {}

  private final AsyncHost host;
  private final Duration timeout;
  private final Map<Key, CompletableFuture<Answer>> inFlight = new ConcurrentHashMap<>();

  SharedQuestions(AsyncHost host, Duration timeout) {
    this.host = host;
    this.timeout = timeout;
  }

  /** The future never fails: a failure is an answer too. */
  @SuppressWarnings("FutureReturnValueIgnored") // Each callback completes the returned future.
  CompletableFuture<Answer> ask(Step question) {
    Step plain =
        question instanceof Candidate candidate ? new FileRequest(candidate.url()) : question;
    Key key = new Key(plain, host.generation());
    CompletableFuture<Answer> shared = new CompletableFuture<>();
    CompletableFuture<Answer> earlier = inFlight.putIfAbsent(key, shared);
    if (earlier != null) return earlier;

    CompletableFuture<Answer> reply = new CompletableFuture<>();
    reply.whenComplete(
        (answer, thrown) -> {
          inFlight.remove(key, shared);
          shared.complete(thrown == null ? answer : Questions.failure(question, thrown));
        });
    try {
      Questions.ask(host, question)
          .whenComplete(
              (answer, thrown) -> {
                if (thrown == null) reply.complete(answer);
                else reply.completeExceptionally(thrown);
              });
    } catch (Throwable e) {
      // Whatever got past here would leave the question in flight for good.
      reply.completeExceptionally(e);
    }
    reply.orTimeout(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
    return shared;
  }
}
