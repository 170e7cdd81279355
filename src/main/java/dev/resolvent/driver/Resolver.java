package dev.resolvent.driver;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Task;
import dev.resolvent.url.Url;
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
 * <p>It caches results until the host's {@link Host#generation() generation} changes. It never
 * caches a failure.
 */
public final class Resolver {
  private final Algorithm algorithm;
  private final Host host;
  private final ResultCache results;

  private Resolver(Algorithm algorithm, Host host) {
    this.algorithm = requireNonNull(algorithm, "algorithm");
    this.host = requireNonNull(host, "host");
    this.results = new ResultCache(algorithm);
  }

  /** Joins an algorithm to a host. */
  public static Resolver of(Algorithm algorithm, Host host) {
    return new Resolver(algorithm, host);
  }

  /**
   * Runs a task, such as loading a tsconfig, to its result.
   *
   * @throws ResolveException if the task or the host fails
   */
  public static <T> T run(Task<T> task, Host host) {
    SyncRun.drive(task, host, Until.END);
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
    return SyncRun.trace(algorithm.start(specifier, parent), host, Until.RESULT);
  }

  private @Nullable Resolution find(String specifier, Url parent, boolean required) {
    long generation = host.generation();
    Resolution cached = results.get(generation, specifier, parent);
    if (cached != null) return cached;
    Machine machine = algorithm.start(specifier, parent);
    SyncRun.drive(machine, host, Until.RESULT);
    Resolution found = machine.found();
    if (found != null) results.put(generation, specifier, parent, found);
    else if (required) throw machine.notFound();
    return found;
  }
}
