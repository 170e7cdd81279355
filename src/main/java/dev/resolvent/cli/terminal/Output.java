package dev.resolvent.cli.terminal;

import dev.resolvent.manifest.text.JsonOutput;
import java.io.Writer;
import java.util.Locale;

/** Collects a long output, and writes it to the terminal in large pieces. */
public final class Output {
  private static final int PIECE = 1 << 15;

  private final Terminal terminal;
  private final boolean isForErrors;
  private final StringBuilder pending = new StringBuilder();

  public Output(Terminal terminal) {
    this(terminal, false);
  }

  private Output(Terminal terminal, boolean isForErrors) {
    this.terminal = terminal;
    this.isForErrors = isForErrors;
  }

  /** An output to standard error. */
  public static Output forErrors(Terminal terminal) {
    return new Output(terminal, true);
  }

  /** Adds text that is ours, or that has been escaped. */
  public Output raw(String text) {
    pending.append(text);
    if (pending.length() >= PIECE) flush();
    return this;
  }

  public Output text(Terminal.Style style, String text) {
    return raw(terminal.styled(style, text));
  }

  public Output text(String text) {
    return text(Terminal.Style.PLAIN, text);
  }

  /** Starts a JSON value, which shows no login and is followed by a line break. */
  public JsonOutput json() {
    return JsonOutput.compact(
            new Writer() {
              @Override
              public void write(char[] characters, int start, int length) {
                pending.append(characters, start, length);
                // A piece must not end within a pair of surrogates.
                if (length > 0 && !Character.isHighSurrogate(characters[start + length - 1]))
                  raw("");
              }

              @Override
              public void flush() {}

              @Override
              public void close() {
                raw("\n");
              }
            })
        .hidingLogins();
  }

  public void flush() {
    terminal.print(pending.toString(), isForErrors);
    pending.setLength(0);
  }

  /** A constant as the output spells it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
