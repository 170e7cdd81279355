package dev.resolvent.pack.output;

import java.util.Locale;

/** Writes sizes for people. */
public final class Sizes {
  private Sizes() {}

  /** As in "812 B", "4.2 kB" and "1.3 MB". */
  public static String inWords(long bytes) {
    if (bytes < 1_000) return bytes + " B";
    return bytes < 999_950
        ? String.format(Locale.ROOT, "%.1f kB", bytes / 1e3)
        : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
  }
}
