package dev.resolvent.scan.token;

/**
 * Finds where a comment, word or literal ends. Each function takes the source, the offset to start
 * at and the offset to stop at, and returns the offset after what it has skipped.
 */
public final class Lexemes {
  private Lexemes() {}

  public static boolean startsWith(byte[] source, int at, int limit, String ascii) {
    int length = ascii.length();
    if (limit - at < length) return false;
    for (int i = 0; i < length; i++) {
      if (source[at + i] != ascii.charAt(i)) return false;
    }
    return true;
  }

  /** The offset at which the text next starts, or the limit. */
  public static int find(byte[] source, int from, int limit, String ascii) {
    char first = ascii.charAt(0);
    for (int at = from; at < limit; at++) {
      if (source[at] == first && startsWith(source, at, limit, ascii)) return at;
    }
    return limit;
  }

  /** Whether a byte is a space or a control character of ASCII. */
  public static boolean isBlank(byte c) {
    return c >= 0 && c <= ' ';
  }

  /** Whether U+2028 or U+2029 starts here. JavaScript ends a line at either. */
  public static boolean isLineSeparator(byte[] source, int at, int limit) {
    return source[at] == (byte) 0xE2
        && at + 2 < limit
        && source[at + 1] == (byte) 0x80
        && (source[at + 2] & 0xFE) == 0xA8;
  }

  static boolean hasLineBreak(byte[] source, int from, int limit) {
    return lineEnd(source, from, limit) < limit;
  }

  public static int lineEnd(byte[] source, int from, int limit) {
    for (int at = from; at < limit; at++) {
      byte c = source[at];
      if (c <= '\r' && (c == '\n' || c == '\r' || isLineSeparator(source, at, limit))) return at;
    }
    return limit;
  }

  /** Skips white space and comments. */
  public static int skipSpace(byte[] source, int from, int limit) {
    int at = skipBlanks(source, from, limit);
    for (int end; (end = skipComment(source, at, limit)) > at; )
      at = skipBlanks(source, end, limit);
    return at;
  }

  static int skipBlanks(byte[] source, int from, int limit) {
    int at = from;
    while (at < limit) {
      byte c = source[at];
      if (c > ' ') break;
      int length = c < 0 ? wideSpaceLength(source, at, limit) : 1;
      if (length == 0) break;
      at += length;
    }
    return at;
  }

  /** Skips one comment, if one starts here. */
  static int skipComment(byte[] source, int at, int limit) {
    if (at + 1 >= limit || source[at] != '/') return at;
    if (source[at + 1] == '/') return lineEnd(source, at + 2, limit);
    return source[at + 1] == '*' ? skipBlockComment(source, at, limit) : at;
  }

  private static int skipBlockComment(byte[] source, int start, int limit) {
    for (int at = start + 3; at < limit; at++) {
      if (source[at] == '/' && source[at - 1] == '*') return at + 1;
    }
    return limit;
  }

  /** The length of the space beyond ASCII that starts here, or 0 if there is none. */
  private static int wideSpaceLength(byte[] source, int at, int limit) {
    int first = source[at] & 0xFF;
    // On its own, 0xA0 is the no-break space of Windows-1252.
    if (first == 0xA0) return at == 0 || source[at - 1] >= 0 ? 1 : 0;
    if (first == 0xC2) return at + 1 < limit && source[at + 1] == (byte) 0xA0 ? 2 : 0;
    if (first >> 4 != 0xE || at + 2 >= limit || source[at + 1] >= 0 || source[at + 2] >= 0)
      return 0;
    int c = (first & 0x0F) << 12 | (source[at + 1] & 0x3F) << 6 | (source[at + 2] & 0x3F);
    return c == 0xFEFF || Character.isSpaceChar(c) ? 3 : 0;
  }

  /** Whether a name or a keyword can start with a byte that is no part of a space. */
  static boolean startsWord(byte c) {
    return isLetter(c) || c < 0 || c == '_' || c == '$';
  }

  /**
   * One comparison serves both cases, so that a word in camel case does not mislead the processor.
   */
  private static boolean isLetter(byte c) {
    return (char) ((c | 0x20) - 'a') < 26;
  }

  public static int skipWord(byte[] source, int from, int limit) {
    int at = from;
    while (at < limit) {
      byte c = source[at];
      boolean isInWord =
          isLetter(c)
              || (c < 0
                  ? wideSpaceLength(source, at, limit) == 0
                  : c == '_' || c == '$' || (char) (c - '0') < 10);
      if (!isInWord) break;
      at++;
    }
    return at;
  }

  /**
   * The offset of the quote that closes a string. A string that has none ends with its line, so a
   * stray quote hides no more than that.
   */
  public static int stringEnd(byte[] source, int start, int limit) {
    byte quote = source[start];
    for (int at = start + 1; at < limit; at++) {
      byte c = source[at];
      if (c == quote || c == '\n' || c == '\r') return at;
      if (c == '\\') at += startsWith(source, at + 1, limit, "\r\n") ? 2 : 1;
    }
    return limit;
  }

  /** The offset of the backtick or the dollar sign that ends the text of a template. */
  static int templateTextEnd(byte[] source, int from, int limit) {
    for (int at = from; at < limit; at++) {
      byte c = source[at];
      if (c == '`' || (c == '$' && at + 1 < limit && source[at + 1] == '{')) return at;
      if (c == '\\') at++;
    }
    return limit;
  }

  /** The offset of the slash that closes a regular expression, or else of the end of its line. */
  static int regularExpressionEnd(byte[] source, int start, int limit) {
    boolean isInClass = false;
    for (int at = start + 1; at < limit; at++) {
      byte c = source[at];
      if (c == '\n' || c == '\r' || (c == '/' && !isInClass)) return at;
      if (c == '\\') at++;
      else if (c == '[' || c == ']') isInClass = c == '[';
    }
    return limit;
  }
}
