package dev.resolvent.graaljs;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.function.BooleanSupplier;
import org.graalvm.polyglot.Value;

/** Waits for the promises of scripts, and makes promises for them out of Java's stages. */
final class Promises {
  private static final Duration IMPORT_TIMEOUT = Duration.ofMinutes(1);
  private static final Duration IMPORT_PATIENCE = Duration.ofSeconds(5);

  private final ScriptRuntime runtime;
  private final EventLoop loop;

  Promises(ScriptRuntime runtime, EventLoop loop) {
    this.runtime = runtime;
    this.loop = loop;
  }

  Value await(Value promise, Duration timeout) {
    Value watch = watch(promise);
    return switch (loop.runUntil(() -> isSettled(watch), timeout, timeout)) {
      case DONE -> watch.invokeMember("outcome");
      case NOTHING_PENDING ->
          throw new IllegalStateException(
              "The promise cannot settle, since no timer and no CompletionStage is pending");
      case TIMED_OUT, ONLY_BACKGROUND_PENDING ->
          throw new ResolveException(
              LIMIT_EXCEEDED,
              "The promise has not settled within the timeout of " + timeout.toMillis() + " ms");
    };
  }

  /**
   * Waits for a module that has stopped at a top-level {@code await}, and throws what it throws.
   */
  void awaitModule(Url module, Value evaluation, BooleanSupplier isFinished) {
    Value watch = watch(evaluation);
    BooleanSupplier isDone = () -> isFinished.getAsBoolean() || isSettled(watch);
    String reason =
        switch (loop.runUntil(isDone, IMPORT_TIMEOUT, IMPORT_PATIENCE)) {
          case DONE -> null;
          case NOTHING_PENDING -> "and no timer or CompletionStage is pending";
          case ONLY_BACKGROUND_PENDING -> "and for 5 seconds only intervals have been pending";
          case TIMED_OUT -> "after a minute";
        };
    if (reason != null) {
      throw new IllegalStateException(module + " still waits at a top-level await, " + reason);
    }
    if (!isFinished.getAsBoolean()) watch.invokeMember("outcome");
  }

  private Value watch(Value promise) {
    Value watch = loop.turn(() -> runtime.script("promises").invokeMember("watch", promise));
    if (!watch.getMember("haveJobsRun").asBoolean()) {
      throw new IllegalStateException(
          "Cannot wait for a promise while a script is calling Java; return a promise to it instead");
    }
    return watch;
  }

  private static boolean isSettled(Value watch) {
    return watch.getMember("isSettled").asBoolean();
  }

  Value promise(CompletionStage<?> stage) {
    Value deferred = runtime.script("promises").invokeMember("defer");
    loop.whenComplete(
        stage,
        (value, failure) -> {
          if (failure == null) {
            deferred.invokeMember("resolve", new Object[] {value});
            return;
          }
          Throwable cause = HostFailures.unwrapped(failure);
          String message = cause.getMessage() != null ? cause.getMessage() : cause.toString();
          deferred.invokeMember("fail", message, cause);
        });
    return deferred.getMember("promise");
  }
}
