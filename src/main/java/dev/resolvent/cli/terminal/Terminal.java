package dev.resolvent.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.manifest.text.Text;
import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Writes lines for people: in UTF-8, with users' text escaped, and in colour only on a terminal.
 */
public final class Terminal implements Consumer<String> {
  public enum Style {
    PLAIN(""),
    GOOD("32"),
    BAD("31"),
    CAUTION("33"),
    FAINT("2");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  private static final int FILE_TYPE_BITS = 0xF000;
  private static final int PIPE = 0x1000;
  private static final String ESCAPE = "\u001b[";

  private final OutputStream out;
  private final OutputStream err;
  private final boolean isInteractive;
  private final boolean hasColour;
  private boolean showsProgress;

  public Terminal(
      OutputStream out, OutputStream err, boolean isInteractive, Map<String, String> environment) {
    this.out = out;
    this.err = err;
    this.isInteractive = isInteractive && !"dumb".equals(environment.get("TERM"));
    this.hasColour = this.isInteractive && environment.getOrDefault("NO_COLOR", "").isEmpty();
  }

  /** Whether standard input and output are a terminal. */
  @SuppressWarnings("SystemConsoleNull") // Handled below: isTerminal() is newer than Java 17.
  public static boolean isAttached() {
    Console console = System.console();
    if (console == null || Runtime.version().feature() < 22) return console != null;
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** Whether writing has failed because the reader has gone, as "head" does once it has enough. */
  public static boolean isClosedPipe(Exception failure) {
    if (String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) return true;
    // The system words its errors in the user's language, but a pipe has no other way to fail.
    try {
      int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE_BITS;
      return type == PIPE && failure instanceof UncheckedIOException;
    } catch (IOException | RuntimeException noSuchSystem) {
      return false;
    }
  }

  public OutputStream out() {
    return out;
  }

  public boolean hasColour() {
    return hasColour;
  }

  /** The only way for text to get into a line. */
  public String styled(Style style, String text) {
    String safe = Text.printable(text);
    return hasColour && style != Style.PLAIN && !text.isEmpty()
        ? ESCAPE + style.code + "m" + safe + ESCAPE + "0m"
        : safe;
  }

  void print(String styledText, boolean isError) {
    write(isError ? err : out, styledText);
  }

  public void println(String styledLine) {
    write(out, styledLine + "\n");
  }

  public void printError(String styledLine) {
    write(err, styledLine + "\n");
  }

  /** Shows a line of progress, until the next line of any kind replaces it. */
  @Override
  public synchronized void accept(String progress) {
    if (!isInteractive) return;
    write(err, styled(Style.FAINT, progress));
    showsProgress = true;
  }

  private synchronized void write(OutputStream stream, String text) {
    try {
      if (showsProgress) err.write(("\r" + ESCAPE + "K").getBytes(UTF_8));
      showsProgress = false;
      stream.write(text.getBytes(UTF_8));
      stream.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
