package dev.resolvent.driver;

import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import dev.resolvent.url.login.Logins;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
  private final List<String> notes;
  private final List<String> warnings;
  private final @Nullable Resolution resolution;
  private final @Nullable ResolveException error;

  Trace(
      List<Exchange> exchanges,
      List<String> notes,
      List<String> warnings,
      @Nullable Resolution resolution,
      @Nullable ResolveException error) {
    this.exchanges = List.copyOf(exchanges);
    this.notes = notes;
    this.warnings = warnings;
    this.resolution = resolution;
    this.error = error;
  }

  /** Runs a machine to its very end, where a resolver would stop at the first result. */
  public static Trace of(Machine machine, Host host) {
    return SyncRun.trace(machine, host, StopAt.END);
  }

  /** Like {@link #of}, with an async host. */
  public static CompletableFuture<Trace> ofAsync(Machine machine, AsyncHost host) {
    AsyncCall<Trace> call = new AsyncCall<>(new SharedQuestions(host), null);
    return call.deliver(call.trace(machine, StopAt.END));
  }

  Trace failingWith(ResolveException other) {
    return new Trace(exchanges, notes, warnings, null, other);
  }

  /** The questions and their answers, in order. */
  public List<Exchange> exchanges() {
    return exchanges;
  }

  /**
   * The files that the outcome depends on: each manifest, tsconfig and module that was found, both
   * by the URL that it was asked for and by where its links lead. Hand them to a file watcher.
   */
  public List<Url> files() {
    Set<Url> files = new LinkedHashSet<>();
    for (Exchange exchange : exchanges) {
      Url url = Questions.urlOf(exchange.question());
      if (url == null || !url.hasRootedPath() || url.isDirectory() || isAbsence(exchange.answer()))
        continue;
      files.add(url.withoutQueryAndFragment());
      if (exchange.answer() instanceof Answer.RealPath real)
        files.add(real.url().withoutQueryAndFragment());
    }
    return List.copyOf(files);
  }

  /**
   * The files and directories that were looked for and absent. If one appears, the outcome may
   * change.
   */
  public List<Url> missing() {
    Set<Url> missing = new LinkedHashSet<>();
    for (Exchange exchange : exchanges) {
      Url url = Questions.urlOf(exchange.question());
      if (url != null && isAbsence(exchange.answer())) missing.add(url.withoutQueryAndFragment());
    }
    return List.copyOf(missing);
  }

  private static boolean isAbsence(Answer answer) {
    return (answer instanceof Answer.Existence existence && !existence.exists())
        || (answer instanceof Answer.PackageJson read && read.manifest() == null)
        || (answer instanceof Answer.Contents contents && contents.text() == null);
  }

  /**
   * The candidates that exist, in order and each once. A machine that ran to its end may have
   * several, such as an addon's for each host.
   */
  public List<Url> found() {
    Set<Url> found = new LinkedHashSet<>();
    for (Exchange exchange : exchanges) {
      if (exchange.question() instanceof Candidate candidate && !isAbsence(exchange.answer()))
        found.add(candidate.url());
    }
    return List.copyOf(found);
  }

  /** The choices that the questions do not show, such as which tsconfig applies and why. */
  public List<String> notes() {
    return notes;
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

  /** One line for each exchange, note and warning, and then the result or the error. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n");
    for (Exchange exchange : exchanges) lines.add(exchange.toString());
    for (String note : notes) lines.add("note " + note);
    for (String warning : warnings) lines.add("warning " + warning);
    lines.add(error == null ? "resolved " + resolution : error.code() + " " + error.getMessage());
    return Logins.hiddenIn(lines.toString());
  }
}
