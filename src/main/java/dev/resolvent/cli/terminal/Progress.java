package dev.resolvent.cli.terminal;

import java.util.function.IntConsumer;

/** Shows how many modules a walk has done, once it has run for long enough to wonder. */
public final class Progress implements IntConsumer {
  private static final long FIRST_NANOS = 500_000_000;
  private static final long INTERVAL_NANOS = 100_000_000;

  private final Terminal terminal;
  private long due = System.nanoTime() + FIRST_NANOS;

  public Progress(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void accept(int modules) {
    long now = System.nanoTime();
    if (now - due < 0) return;
    due = now + INTERVAL_NANOS;
    terminal.accept("Read " + modules + " modules");
  }
}
