package dev.resolvent.pnp.data;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.stack.LastParsed;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** The tables last parsed from a project's two files. Threads may share it. */
final class ParsedTables {
  private final LastParsed<PnpTable> script = new LastParsed<>(PnpTableReader::fromScript);
  private final LastParsed<PnpTable> data = new LastParsed<>(PnpTableReader::fromData);

  /** Returns null if the script leaves the table to a data file. */
  @Nullable PnpTable ofScript(Url file, String text) {
    return script.of(file, text);
  }

  PnpTable ofData(Url file, String text) {
    return requireNonNull(data.of(file, text));
  }
}
