package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;

/** Notices text that the JVM has garbled because its locale is not UTF-8. */
final class Locales {
  private Locales() {}

  /** The JVM puts U+FFFD for each byte of an argument or directory that it cannot decode. */
  static void checkArgument(String text) {
    String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
    if (text.indexOf(0xFFFD) < 0 || encoding.equals("UTF-8")) return;
    throw new ResolveException(
        IO_FAILURE,
        "The JVM's locale reads file names as "
            + encoding
            + ", and has garbled "
            + Text.quoted(text)
            + ". Start Java with LC_ALL=C.UTF-8.");
  }
}
