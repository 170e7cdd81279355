package dev.resolvent.driver;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.stack.ForwardingMachine;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes down each question of a machine together with its answer. */
final class RecordingMachine extends ForwardingMachine {
  /** A million questions about long URLs would otherwise fill the heap. */
  private static final long MOST_BYTES = 64L << 20;

  private final Machine machine;
  private final List<Exchange> exchanges = new ArrayList<>();
  private long bytes;

  RecordingMachine(Machine machine) {
    this.machine = machine;
  }

  @Override
  protected Machine current() {
    return machine;
  }

  @Override
  public Step answer(@Nullable Manifest manifest) {
    return noting(new Answer.PackageJson(manifest)).answer(manifest);
  }

  @Override
  public Step answer(boolean exists) {
    return noting(new Answer.Existence(exists)).answer(exists);
  }

  @Override
  public Step answerRealPath(Url real) {
    return noting(new Answer.RealPath(real)).answerRealPath(real);
  }

  @Override
  public Step answerText(@Nullable String text) {
    return noting(new Answer.Contents(text)).answerText(text);
  }

  @Override
  public Step answerVersions(@Nullable List<String> versions) {
    return noting(new Answer.Versions(versions)).answerVersions(versions);
  }

  @Override
  public Step reject(ResolveException failure) {
    return noting(new Answer.Failure(failure)).reject(failure);
  }

  private Machine noting(Answer answer) {
    Exchange exchange = new Exchange(machine.step(), answer, machine.reason());
    bytes += 200L + exchange.subject().length() + exchange.reason().length();
    if (bytes > MOST_BYTES) {
      throw new ResolveException(
          LIMIT_EXCEEDED,
          "The trace passes the limit of 64 MiB at " + Text.quoted(exchange.subject()));
    }
    exchanges.add(exchange);
    return machine;
  }

  /** The trace of a run that has ended, with the error that it threw or else with null. */
  Trace toTrace(@Nullable ResolveException thrown) {
    Resolution found = thrown == null ? machine.found() : null;
    ResolveException error = thrown == null && found == null ? machine.notFound() : thrown;
    return new Trace(exchanges, machine.notes(), machine.warnings(), found, error);
  }
}
