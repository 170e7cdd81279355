package dev.resolvent.driver;

import dev.resolvent.host.AsyncHost;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.DirectoryRequest;
import dev.resolvent.machine.FileRequest;
import dev.resolvent.machine.PackageRequest;
import dev.resolvent.machine.RealPathRequest;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.TextRequest;
import dev.resolvent.machine.VersionRequest;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Asks an async host, with a time limit, and lets equal questions in flight share one answer. */
final class SharedQuestions {
  static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(2);

  /** A question from before an invalidation is not the same as one from after it. */
  private record Key(Step question, long generation) {}

  private final AsyncHost host;
  private final Duration timeout;
  private final Map<Key, CompletableFuture<HostReply>> inFlight = new ConcurrentHashMap<>();

  SharedQuestions(AsyncHost host, Duration timeout) {
    this.host = host;
    this.timeout = timeout;
  }

  /** The future never fails: a failure is an answer too. */
  @SuppressWarnings("FutureReturnValueIgnored") // Each callback completes the returned future.
  CompletableFuture<HostReply> ask(Step question) {
    Step plain =
        question instanceof Candidate candidate ? new FileRequest(candidate.url()) : question;
    Key key = new Key(plain, host.generation());
    CompletableFuture<HostReply> shared = new CompletableFuture<>();
    CompletableFuture<HostReply> earlier = inFlight.putIfAbsent(key, shared);
    if (earlier != null) return earlier;

    CompletableFuture<HostReply> reply = new CompletableFuture<>();
    reply.whenComplete(
        (answer, thrown) -> {
          inFlight.remove(key, shared);
          shared.complete(
              thrown == null
                  ? answer
                  : HostReply.failure(
                      question,
                      thrown instanceof CompletionException && thrown.getCause() != null
                          ? thrown.getCause()
                          : thrown));
        });
    try {
      askHost(question)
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

  private CompletionStage<HostReply> askHost(Step question) {
    if (question instanceof PackageRequest request)
      return host.manifest(request.url()).thenApply(HostReply::manifest);
    if (question instanceof Candidate candidate)
      return host.exists(candidate.url()).thenApply(HostReply::existence);
    if (question instanceof RealPathRequest request)
      return host.realPath(request.url()).thenApply(HostReply::realPath);
    if (question instanceof DirectoryRequest request)
      return host.isDirectory(request.url(), request.assumed()).thenApply(HostReply::existence);
    if (question instanceof FileRequest request)
      return host.exists(request.url()).thenApply(HostReply::existence);
    if (question instanceof TextRequest request)
      return host.text(request.url()).thenApply(HostReply::text);
    VersionRequest request = (VersionRequest) question;
    return host.versions(request.name(), request.range()).thenApply(HostReply::versions);
  }
}
