package dev.resolvent.driver;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.AsyncHost;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Task;
import dev.resolvent.url.Url;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * Resolves imports with one algorithm and one async host, and never blocks. Threads may share it.
 *
 * <pre>{@code
 * AsyncResolver resolver = AsyncResolver.of(Node.esm(), AsyncHost.from(DiskHost.create(), executor));
 * CompletableFuture<Resolution> later = resolver.resolve("preact/hooks", parent);
 * }</pre>
 *
 * <p>Resolutions that ask the same question at the same time share one call of the host. A
 * cancelled future asks nothing more. Results are cached as in {@link Resolver}. A future fails
 * with the {@link ResolveException} that {@code Resolver} would throw.
 */
public final class AsyncResolver {
  private final Algorithm algorithm;
  private final AsyncHost host;
  private final SharedQuestions questions;
  private final ResultCache results;

  private AsyncResolver(Algorithm algorithm, AsyncHost host, Duration timeout) {
    this.algorithm = requireNonNull(algorithm, "algorithm");
    this.host = requireNonNull(host, "host");
    this.questions = new SharedQuestions(host, timeout);
    this.results = new ResultCache(algorithm);
  }

  /** Joins an algorithm to a host, which has two minutes for each answer. */
  public static AsyncResolver of(Algorithm algorithm, AsyncHost host) {
    return new AsyncResolver(algorithm, host, SharedQuestions.DEFAULT_TIMEOUT);
  }

  /** Runs a task, such as loading a tsconfig, to its result. */
  public static <T> CompletableFuture<T> run(Task<T> task, AsyncHost host) {
    return AsyncRun.drive(
        task,
        new SharedQuestions(host, SharedQuestions.DEFAULT_TIMEOUT),
        Until.END,
        done -> task.result());
  }

  /** A new resolver for which an answer that takes longer than this is an {@code IO_FAILURE}. */
  public AsyncResolver withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("The timeout must be positive");
    }
    return new AsyncResolver(algorithm, host, timeout);
  }

  /** The first candidate that exists. */
  public CompletableFuture<Resolution> resolve(String specifier, Url parent) {
    return find(
        specifier,
        parent,
        found -> found,
        machine -> {
          throw machine.notFound();
        });
  }

  /** Like {@link #resolve}, but "not found" is an empty result. */
  public CompletableFuture<Optional<Resolution>> tryResolve(String specifier, Url parent) {
    return find(specifier, parent, Optional::of, machine -> Optional.empty());
  }

  /** Resolves afresh, and records each question, its answer, and the result or error. */
  public CompletableFuture<Trace> trace(String specifier, Url parent) {
    return AsyncRun.trace(algorithm.start(specifier, parent), questions, Until.RESULT);
  }

  private <T> CompletableFuture<T> find(
      String specifier,
      Url parent,
      Function<Resolution, T> ifFound,
      Function<Machine, T> otherwise) {
    long generation = host.generation();
    Resolution cached = results.get(generation, specifier, parent);
    if (cached != null) return CompletableFuture.completedFuture(ifFound.apply(cached));
    Machine machine = algorithm.start(specifier, parent);
    return AsyncRun.drive(
        machine,
        questions,
        Until.RESULT,
        last -> {
          Resolution found = machine.found();
          if (found == null) return otherwise.apply(machine);
          results.put(generation, specifier, parent, found);
          return ifFound.apply(found);
        });
  }
}
