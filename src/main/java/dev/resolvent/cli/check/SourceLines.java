package dev.resolvent.cli.check;

import dev.resolvent.host.Host;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import dev.resolvent.url.login.Logins;
import org.jspecify.annotations.Nullable;

/** Cuts the lines that a report shows out of one file, from top to bottom. */
final class SourceLines {
  private static final int MOST_BEFORE = 80;
  private static final int MOST_AFTER = 100;

  /** A line, or the part of a long one around a specifier, in printable form. */
  record Quote(String before, String specifier, String after) {}

  private final String text;
  private int line = 1;
  private int lineStart;

  SourceLines(Host host, Url file) {
    this.text = textOf(host, file);
  }

  private static String textOf(Host host, Url file) {
    try {
      byte[] bytes = host.read(file, SizeLimit.SOURCE);
      return bytes == null ? "" : Text.decode(bytes);
    } catch (ResolveException goneSinceTheScan) {
      return "";
    }
  }

  /** Returns null if the file has changed since it was scanned, and has no such place any more. */
  @Nullable Quote at(ScannedImport source) {
    for (; line < source.line(); line++) {
      int end = lineEnd(lineStart, text.length());
      lineStart = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }
    int start = lineStart + source.column() - 1;
    if (start >= text.length()) return null;
    String before =
        Logins.hiddenIn(text.substring(Math.max(lineStart, start - Logins.LONGEST), start));
    String whole =
        Logins.hiddenIn(
            text.substring(
                start, lineEnd(start + 1, Math.min(text.length(), start + Logins.LONGEST))));
    int from = Math.max(0, before.length() - MOST_BEFORE);
    String rest = whole.substring(0, Math.min(whole.length(), MOST_AFTER));
    // A url() or an attribute may have no quotes.
    boolean isQuoted = "'\"`".indexOf(rest.charAt(0)) >= 0;
    int end =
        isQuoted
            ? rest.indexOf(rest.charAt(0), 1) + 1
            : Logins.hiddenIn(source.specifier()).length();
    int length = end == 0 ? rest.length() : Math.min(end, rest.length());
    return new Quote(
        (from > 0 ? "..." : "") + printable(before.substring(from).stripLeading()),
        printable(rest.substring(0, length)),
        printable(rest.substring(length)) + (rest.length() < whole.length() ? "..." : ""));
  }

  private int lineEnd(int from, int limit) {
    int end = from;
    while (end < limit && "\n\r\u2028\u2029".indexOf(text.charAt(end)) < 0) end++;
    return end;
  }

  private static String printable(String part) {
    return Text.printable(part.replace('\t', ' '));
  }
}
