package dev.resolvent.pnp.data;

import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the JSON inside a .pnp.cjs, without making a copy of it. Yarn 4 writes it as a string
 * literal, and Yarn 3 as a literal or an object.
 */
final class EmbeddedJson extends Reader {
  private static final Pattern START =
      Pattern.compile(
          "(?:RAW_RUNTIME_STATE\\s*+=|hydrateRuntimeState\\(\\s*+(?:JSON\\.parse\\()?)\\s*+['\"`{]");

  private final String script;
  private final int start;

  /** The character that ends the literal, or 0 if the JSON is written as an object. */
  private final char quote;

  private int next;

  private EmbeddedJson(String script, int opening) {
    char first = script.charAt(opening);
    this.script = script;
    this.quote = first == '{' ? 0 : first;
    this.start = first == '{' ? opening : opening + 1;
    this.next = start;
  }

  /** Returns null if the script holds no JSON. */
  static @Nullable EmbeddedJson in(String script) {
    Matcher found = START.matcher(script);
    return found.find() ? new EmbeddedJson(script, found.end() - 1) : null;
  }

  /** How many lines of the script come before the one in which the JSON starts. */
  int linesBefore() {
    return (int) script.substring(0, start).lines().count() - 1;
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    int count = 0;
    while (count < length && next < script.length()) {
      char c = script.charAt(next);
      if (quote != 0 && c == quote) break;
      // Yarn escapes backslashes, quotes and line breaks. The breaks stay, to keep the line
      // numbers.
      if (quote != 0 && c == '\\' && next + 1 < script.length())
        c = unescaped(script.charAt(++next));
      next++;
      buffer[offset + count++] = c;
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  private static char unescaped(char escaped) {
    return escaped == 'n' || escaped == 'r' || escaped == 't' ? ' ' : escaped;
  }

  @Override
  public void close() {}
}
