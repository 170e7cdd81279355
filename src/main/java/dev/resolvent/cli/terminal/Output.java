package dev.resolvent.cli.terminal;

import dev.resolvent.manifest.text.Text;

/** Collects a long output, and writes it to the terminal in large pieces. */
public final class Output {
  private static final int PIECE = 1 << 15;

  private final Terminal terminal;
  private final StringBuilder pending = new StringBuilder();

  public Output(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Adds text that is ours, or that has been escaped. */
  public Output raw(String text) {
    pending.append(text);
    if (pending.length() >= PIECE) flush();
    return this;
  }

  public Output number(int value) {
    pending.append(value);
    return this;
  }

  public Output text(Terminal.Style style, String text) {
    return raw(terminal.styled(style, text));
  }

  public Output text(String text) {
    return text(Terminal.Style.PLAIN, text);
  }

  public Output jsonString(String text) {
    pending.append('"').append(Text.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")));
    return raw("\"");
  }

  public void flush() {
    terminal.print(pending.toString());
    pending.setLength(0);
  }

  /** A number with its noun, as in "1 file" and "2 files". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
