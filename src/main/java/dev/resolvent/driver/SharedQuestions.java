package dev.resolvent.driver;

import static java.util.Objects.requireNonNullElse;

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
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Asks an async host, and lets equal questions that are under way share one answer. */
final class SharedQuestions {
  static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(2);

  /** A question from before an invalidation is not the same as one from after it. */
  private record Key(Step question, long generation) {}

  private final AsyncHost host;
  private final Duration timeout;
  private final Map<Key, CompletableFuture<HostReply>> underWay = new ConcurrentHashMap<>();

  SharedQuestions(AsyncHost host) {
    this(host, DEFAULT_TIMEOUT);
  }

  SharedQuestions(AsyncHost host, Duration timeout) {
    this.host = host;
    this.timeout = timeout;
  }

  /** The future never fails, since a failure is a reply too. Each asker has its own deadline. */
  CompletableFuture<HostReply> ask(Step question) {
    Step plain =
        question instanceof Candidate candidate ? new FileRequest(candidate.url()) : question;
    Key key = new Key(plain, host.generation());
    CompletableFuture<HostReply> mine = new CompletableFuture<>();
    CompletableFuture<HostReply> shared = requireNonNullElse(underWay.putIfAbsent(key, mine), mine);
    if (shared == mine) send(question, key, mine);
    if (shared.isDone()) return shared;
    return shared
        .copy()
        .orTimeout(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS)
        .exceptionally(
            timedOut -> {
              // Other askers wait until their own deadlines, but a new one asks the host again.
              underWay.remove(key, shared);
              return HostReply.failure(question, timedOut);
            });
  }

  private void send(Step question, Key key, CompletableFuture<HostReply> shared) {
    // The host is called within a stage, so that even one which throws at once gives a reply.
    var unused =
        CompletableFuture.completedFuture(question)
            .thenCompose(this::askHost)
            .whenComplete(
                (reply, thrown) -> {
                  underWay.remove(key, shared);
                  shared.complete(thrown == null ? reply : HostReply.failure(question, thrown));
                });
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
