package dev.resolvent.pnp.data;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Spares a project the parsing of its files. It holds no answers, since a table serves only while
 * the host gives the same text. Threads may share it.
 */
final class ParsedTables {
  private final Slot script = new Slot(PnpTableReader::fromScript);
  private final Slot data = new Slot(PnpTableReader::fromData);

  /** Returns null if the script leaves the table to a data file. */
  @Nullable PnpTable ofScript(Url file, String text) {
    return script.tableOf(file, text);
  }

  PnpTable ofData(Url file, String text) {
    return requireNonNull(data.tableOf(file, text));
  }

  private static final class Slot {
    private final BiFunction<Url, String, @Nullable PnpTable> parser;
    private @Nullable Url file;
    private @Nullable String text;
    private @Nullable PnpTable table;
    private @Nullable ResolveException fault;

    Slot(BiFunction<Url, String, @Nullable PnpTable> parser) {
      this.parser = parser;
    }

    /** The lock keeps threads from each holding a copy of a large table. */
    synchronized @Nullable PnpTable tableOf(Url asked, String given) {
      if (!asked.equals(file) || !given.equals(text)) parse(asked, given);
      // A host hands out one string for as long as it can, and that compares with itself at once.
      text = given;
      if (fault != null)
        throw new ResolveException(fault.code(), String.valueOf(fault.getMessage()));
      return table;
    }

    private void parse(Url asked, String given) {
      file = null;
      text = null;
      table = null;
      fault = null;
      try {
        table = parser.apply(asked, given);
      } catch (ResolveException e) {
        fault = e;
      }
      file = asked;
    }
  }
}
