package dev.resolvent.driver;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.host.Host;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.manifest.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes down a machine's exchanges. */
final class Recorder {
  /** A million questions about long URLs would otherwise fill the heap. */
  private static final long MOST_BYTES = 64L << 20;

  private final Machine machine;
  private final List<Exchange> exchanges = new ArrayList<>();
  private long bytes;

  Recorder(Machine machine) {
    this.machine = machine;
  }

  static Trace trace(Machine machine, Host host, Until until) {
    Recorder recorder = new Recorder(machine);
    try {
      SyncRun.drive(machine, host, until, recorder);
    } catch (ResolveException e) {
      return recorder.finish(e);
    }
    return recorder.finish(null);
  }

  void record(Step question, Answer answer) {
    Exchange exchange = new Exchange(question, answer, machine.reason());
    bytes += 200L + exchange.subject().length() + exchange.reason().length();
    if (bytes > MOST_BYTES) {
      throw new ResolveException(
          LIMIT_EXCEEDED,
          "The trace passes the limit of 64 MiB at " + Text.quoted(exchange.subject()));
    }
    exchanges.add(exchange);
  }

  Trace finish(@Nullable ResolveException thrown) {
    Resolution found = thrown == null ? machine.found() : null;
    ResolveException error = thrown == null && found == null ? machine.notFound() : thrown;
    return new Trace(exchanges, machine.warnings(), found, error);
  }
}
