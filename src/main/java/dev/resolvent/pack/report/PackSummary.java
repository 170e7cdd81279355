package dev.resolvent.pack.report;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.PackResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Says what a pack holds, by package and size. */
public final class PackSummary {
  private PackSummary() {}

  /** A line for each package. */
  public static List<String> parts(PackResult result) {
    List<String> lines = new ArrayList<>();
    for (PackResult.Part part : result.parts()) {
      String name = part.name().isEmpty() ? "(no package)" : Text.printable(part.name());
      lines.add(
          String.format(
              Locale.ROOT,
              "%9s %11s  %s",
              size(part.bytes()),
              Text.count(part.files(), "file"),
              name));
    }
    return lines;
  }

  public static String total(PackResult result) {
    return Text.count(result.files(), "file") + " of " + size(result.bytes()) + " in all.";
  }

  /** As in "812 B", "4.2 kB" and "1.3 MB". */
  private static String size(long bytes) {
    if (bytes < 1_000) return bytes + " B";
    return bytes < 999_950
        ? String.format(Locale.ROOT, "%.1f kB", bytes / 1e3)
        : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
  }
}
