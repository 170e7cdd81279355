package dev.resolvent.driver;

import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The record of one resolution: each question with its answer, and a result or an error.
 *
 * <pre>{@code
 * Trace trace = resolver.trace("preact/hooks", parent);
 * trace.exchanges().forEach(System.out::println);
 * }</pre>
 */
public final class Trace {
  private final List<Exchange> exchanges;
  private final List<String> warnings;
  private final @Nullable Resolution resolution;
  private final @Nullable ResolveException error;

  Trace(
      List<Exchange> exchanges,
      List<String> warnings,
      @Nullable Resolution resolution,
      @Nullable ResolveException error) {
    this.exchanges = List.copyOf(exchanges);
    this.warnings = warnings;
    this.resolution = resolution;
    this.error = error;
  }

  /** Runs a machine to its very end, where a resolver would stop at the first result. */
  public static Trace of(Machine machine, Host host) {
    return SyncRun.trace(machine, host, Until.END);
  }

  /** Like {@link #of}, with an async host. */
  public static CompletableFuture<Trace> ofAsync(Machine machine, AsyncHost host) {
    return AsyncRun.trace(
        machine, new SharedQuestions(host, SharedQuestions.DEFAULT_TIMEOUT), Until.END);
  }

  /** The questions and their answers, in order. */
  public List<Exchange> exchanges() {
    return exchanges;
  }

  /** What the rules passed over that a user may want to fix. */
  public List<String> warnings() {
    return warnings;
  }

  /** The result; empty exactly when there is an {@link #error()}. */
  public Optional<Resolution> resolution() {
    return Optional.ofNullable(resolution);
  }

  /** Why there is no result. */
  public Optional<ResolveException> error() {
    return Optional.ofNullable(error);
  }

  /** One line for each exchange and warning, and then the result or the error. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n");
    for (Exchange exchange : exchanges) lines.add(exchange.toString());
    for (String warning : warnings) lines.add("warning " + warning);
    return lines
        .add(error == null ? "resolved " + resolution : error.code() + " " + error.getMessage())
        .toString();
  }
}
