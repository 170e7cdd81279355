package dev.resolvent.driver;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static java.util.Objects.requireNonNull;

import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.PnpHost;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Task;
import dev.resolvent.pnp.PlugAndPlay;
import dev.resolvent.url.Url;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;

/**
 * Resolves imports with one algorithm and one async host, and never blocks. Threads may share it.
 *
 * <pre>{@code
 * AsyncResolver resolver = AsyncResolver.of(Node.esm(), AsyncHost.from(DiskHost.create(), executor));
 * CompletableFuture<Resolution> later = resolver.resolve("preact/hooks", parent);
 * }</pre>
 *
 * <p>Resolutions that ask the same question at the same time share one call of the host. A
 * cancelled future asks nothing more. A callback on a future may block without holding up any other
 * resolution. Results are cached as in {@link Resolver}. A future fails with the {@link
 * ResolveException} that {@code Resolver} would throw, except that its message suggests no similar
 * name.
 */
public final class AsyncResolver {
  private final Algorithm algorithm;
  private final AsyncHost host;
  private final Duration timeout;
  private final Executor executor;
  private final SharedQuestions questions;
  private final ResultCache results;

  private AsyncResolver(Algorithm algorithm, AsyncHost host, Duration timeout, Executor executor) {
    this.algorithm = requireNonNull(algorithm, "algorithm");
    this.host = requireNonNull(host, "host");
    this.timeout = timeout;
    this.executor = requireNonNull(executor, "executor");
    this.questions = new SharedQuestions(host, timeout);
    this.results = new ResultCache(algorithm, host::changesSince);
  }

  /** Joins an algorithm to a host, which has two minutes for each answer. */
  public static AsyncResolver of(Algorithm algorithm, AsyncHost host) {
    return new AsyncResolver(
        algorithm, host, SharedQuestions.DEFAULT_TIMEOUT, AsyncCall.newExecutor());
  }

  /**
   * The async form of {@link Resolver#withPlugAndPlay}. Reading a zip file blocks, so the host is
   * asked on an executor, as by {@link AsyncHost#from}.
   */
  public static AsyncResolver withPlugAndPlay(
      Algorithm algorithm, Host host, Url project, Executor executor) {
    return of(
        PlugAndPlay.at(project).applyTo(algorithm),
        AsyncHost.from(PnpHost.keepingNothingOpen(host), executor));
  }

  /** Runs a task, such as loading a tsconfig, to its result. */
  public static <T> CompletableFuture<T> run(Task<T> task, AsyncHost host) {
    AsyncCall<T> call = new AsyncCall<>(new SharedQuestions(host), null);
    return call.deliver(call.drive(task, StopAt.END, null).thenApply(done -> task.result()));
  }

  /** A new resolver for which an answer that takes longer than this is an {@code IO_FAILURE}. */
  public AsyncResolver withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero())
      throw new IllegalArgumentException("The timeout must be positive");
    return new AsyncResolver(algorithm, host, timeout, executor);
  }

  /**
   * A new resolver that completes its futures, and so runs their callbacks, on an executor. Without
   * this, it starts daemon threads as it needs them, and they end after two idle seconds.
   */
  public AsyncResolver withExecutor(Executor executor) {
    return new AsyncResolver(algorithm, host, timeout, executor);
  }

  /** The first candidate that exists. */
  public CompletableFuture<Resolution> resolve(String specifier, Url parent) {
    Resolution cached = results.get(host.generation(), specifier, parent);
    if (cached != null) return CompletableFuture.completedFuture(cached);
    AsyncCall<Resolution> call = new AsyncCall<>(questions, executor);
    return call.deliver(findAfresh(call, specifier, parent, 1).thenApply(AsyncResolver::resultOf));
  }

  private static Resolution resultOf(Machine ended) {
    Resolution found = ended.found();
    if (found == null) throw ended.notFound();
    return found;
  }

  /** Like {@link #resolve}, but "not found" is an empty result. */
  public CompletableFuture<Optional<Resolution>> tryResolve(String specifier, Url parent) {
    Resolution cached = results.get(host.generation(), specifier, parent);
    if (cached != null) return CompletableFuture.completedFuture(Optional.of(cached));
    AsyncCall<Optional<Resolution>> call = new AsyncCall<>(questions, executor);
    return call.deliver(
        findAfresh(call, specifier, parent, 1)
            .thenApply(ended -> Optional.ofNullable(ended.found()))
            .exceptionally(AsyncResolver::emptyIfNotFound));
  }

  /** Rules that know why a module is missing may throw that, instead of ending without a result. */
  private static Optional<Resolution> emptyIfNotFound(Throwable thrown) {
    Throwable cause = HostFailures.unwrapped(thrown);
    if (cause instanceof ResolveException coded && coded.code() == MODULE_NOT_FOUND)
      return Optional.empty();
    throw new CompletionException(cause);
  }

  /** Resolves afresh, and records each question, its answer, and the result or error. */
  public CompletableFuture<Trace> trace(String specifier, Url parent) {
    AsyncCall<Trace> call = new AsyncCall<>(questions, executor);
    return call.deliver(trace(call, specifier, parent, 1));
  }

  private CompletableFuture<Trace> trace(
      AsyncCall<Trace> call, String specifier, Url parent, int run) {
    return call.trace(algorithm.start(specifier, parent), StopAt.RESULT)
        .thenCompose(
            trace -> {
              if (trace.error().filter(Recheck::mayBeDueToMissingFile).isEmpty())
                return CompletableFuture.completedFuture(trace);
              return runsAgain(run, trace.missing())
                  .thenCompose(
                      again ->
                          again
                              ? trace(call, specifier, parent, run + 1)
                              : CompletableFuture.completedFuture(trace))
                  .exceptionally(thrown -> failed(trace, HostFailures.unwrapped(thrown)));
            });
  }

  private static Trace failed(Trace trace, Throwable thrown) {
    if (thrown instanceof ResolveException cannotTell) return trace.failingWith(cannotTell);
    throw new CompletionException(thrown);
  }

  /** Completes with the machine of the last run. */
  private CompletableFuture<Machine> findAfresh(
      AsyncCall<?> call, String specifier, Url parent, int run) {
    Ledger ledger = results.newLedger(host.generation());
    Machine machine = ledger.start(algorithm, specifier, parent);
    CompletableFuture<Machine> ended =
        call.drive(machine, StopAt.RESULT, ledger).thenApply(last -> machine);
    return ended
        .handle(
            (unused, thrown) -> {
              Resolution found = thrown == null ? machine.found() : null;
              if (found != null) ledger.keepResult(specifier, parent, found);
              if (thrown == null) return found == null;
              return HostFailures.unwrapped(thrown) instanceof ResolveException coded
                  && Recheck.mayBeDueToMissingFile(coded);
            })
        .thenCompose(mayBeStale -> runsAgain(run, mayBeStale ? ledger.missing() : List.of()))
        .thenCompose(again -> again ? findAfresh(call, specifier, parent, run + 1) : ended);
  }

  private CompletableFuture<Boolean> runsAgain(int run, List<Url> missing) {
    return Recheck.findsMore(host, run < Recheck.MOST_RUNS ? missing : List.of(), timeout);
  }
}
