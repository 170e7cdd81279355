package dev.resolvent.driver;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static java.util.Objects.requireNonNull;

import dev.resolvent.host.Host;
import dev.resolvent.host.PnpHost;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Task;
import dev.resolvent.machine.stack.NotFoundException;
import dev.resolvent.pnp.PlugAndPlay;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Resolves imports with one algorithm and one blocking host. Threads may share it.
 *
 * <pre>{@code
 * Resolver resolver = Resolver.of(Node.esm(), DiskHost.create());
 * Url hooks = resolver.resolve("preact/hooks", Url.of(Path.of("main.js"))).url();
 * }</pre>
 *
 * <p>It caches each result until the host reports a change that bears on it. It never caches a
 * failure, and before it reports one, it has the host {@link Host#recheck look again} for what was
 * missing.
 */
public final class Resolver {
  private final Algorithm algorithm;
  private final Host host;
  private final ResultCache results;

  private Resolver(Algorithm algorithm, Host host) {
    this.algorithm = requireNonNull(algorithm, "algorithm");
    this.host = requireNonNull(host, "host");
    this.results = new ResultCache(algorithm, host::changesSince);
  }

  /** Joins an algorithm to a host. */
  public static Resolver of(Algorithm algorithm, Host host) {
    return new Resolver(algorithm, host);
  }

  /**
   * Joins an algorithm to a host within a project that Yarn has installed as Plug'n'Play. It is
   * short for {@link PlugAndPlay#applyTo(Algorithm)} together with {@link
   * PnpHost#keepingNothingOpen}, so there is nothing to close. If {@code host} is a {@link PnpHost}
   * already, it is used as it is.
   */
  public static Resolver withPlugAndPlay(Algorithm algorithm, Host host, Url project) {
    return of(PlugAndPlay.at(project).applyTo(algorithm), PnpHost.keepingNothingOpen(host));
  }

  /**
   * Runs a task, such as loading a tsconfig, to its result.
   *
   * @throws ResolveException if the task or the host fails
   */
  public static <T> T run(Task<T> task, Host host) {
    SyncRun.drive(task, host, StopAt.END);
    return task.result();
  }

  /**
   * The first candidate that exists.
   *
   * @throws ResolveException if there is none, the rules refuse the import, or the host fails
   */
  public Resolution resolve(String specifier, Url parent) {
    return requireNonNull(find(specifier, parent, true));
  }

  /**
   * Like {@link #resolve}, but "not found" is an empty result, which costs no message or exception.
   *
   * @throws ResolveException if the rules refuse the import, or the host fails
   */
  public Optional<Resolution> tryResolve(String specifier, Url parent) {
    return Optional.ofNullable(find(specifier, parent, false));
  }

  /** Resolves afresh, and records each question, its answer, and the result or error. */
  public Trace trace(String specifier, Url parent) {
    for (int run = 1; ; run++) {
      Trace trace = SyncRun.trace(algorithm.start(specifier, parent), host, StopAt.RESULT);
      ResolveException error = trace.error().orElse(null);
      if (error == null) return trace;
      try {
        if (!Recheck.mayBeDueToMissingFile(error) || !runsAgain(run, trace.missing())) {
          return trace.failingWith(withSuggestion(error, specifier, parent));
        }
      } catch (ResolveException cannotTell) {
        return trace.failingWith(cannotTell);
      }
    }
  }

  private @Nullable Resolution find(String specifier, Url parent, boolean required) {
    Resolution cached = results.get(host.generation(), specifier, parent);
    return cached != null ? cached : findAfresh(specifier, parent, required);
  }

  private @Nullable Resolution findAfresh(String specifier, Url parent, boolean required) {
    for (int run = 1; ; run++) {
      Ledger ledger = results.newLedger(host.generation());
      Machine machine = ledger.start(algorithm, specifier, parent);
      try {
        SyncRun.resolve(machine, host, ledger);
      } catch (ResolveException e) {
        if (Recheck.mayBeDueToMissingFile(e) && runsAgain(run, ledger.missing())) continue;
        if (!required && e.code() == MODULE_NOT_FOUND) return null;
        throw e;
      }
      Resolution found = machine.found();
      if (found != null) {
        ledger.keepResult(specifier, parent, found);
        return found;
      }
      if (runsAgain(run, ledger.missing())) continue;
      if (required) throw withSuggestion(machine.notFound(), specifier, parent);
      return null;
    }
  }

  private boolean runsAgain(int run, List<Url> missing) {
    return run < Recheck.MOST_RUNS && Recheck.findsMore(host, missing);
  }

  private ResolveException withSuggestion(ResolveException error, String specifier, Url parent) {
    if (!(error instanceof NotFoundException notFound)) return error;
    return notFound.revise(
        search -> new NearMisses(algorithm, host, specifier, parent).addTo(search));
  }
}
