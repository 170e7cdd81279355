package dev.resolvent.url.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;

/** The URL Standard's percent-encode sets, and one for file names. */
public enum PercentEncoding {
  C0_CONTROL(""),
  FRAGMENT(" \"<>`"),
  QUERY(" \"#<>"),
  SPECIAL_QUERY(" \"#<>'"),
  PATH(" \"#<>?^`{}"),
  USERINFO(" \"#<>?^`{}/:;=@[\\]|"),
  /** What Node.js escapes when it turns a file path into a URL. */
  FILE_PATH(" \"#<>?^`{}%[\\]|~"),
  /** What {@link java.net.URI} refuses outside a host. */
  URI(" \"#<>^`{}[\\]|");

  private static final String HEX = "0123456789ABCDEF";

  // A bit for each ASCII character that stays as it is.
  private final long keptBelow64;
  private final long keptFrom64;

  PercentEncoding(String escaped) {
    long[] kept = new long[2];
    for (char c = ' '; c <= '~'; c++) {
      if (escaped.indexOf(c) < 0) kept[c / 64] |= 1L << c;
    }
    keptBelow64 = kept[0];
    keptFrom64 = kept[1];
  }

  public boolean keeps(int c) {
    return c < 128 && ((c < 64 ? keptBelow64 : keptFrom64) & (1L << c)) != 0;
  }

  public String encode(String text) {
    int i = 0;
    while (i < text.length() && keeps(text.charAt(i))) i++;
    if (i == text.length()) return text;
    StringBuilder out = new StringBuilder(text.length() + 8).append(text, 0, i);
    while (i < text.length()) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (keeps(c)) {
        out.append((char) c);
        continue;
      }
      boolean loneSurrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
      for (byte b : Character.toString(loneSurrogate ? 0xFFFD : c).getBytes(UTF_8)) {
        out.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
      }
    }
    return out.toString();
  }

  /** Decodes as the URL Standard does: a stray "%" stays, and bad UTF-8 becomes U+FFFD. */
  public static String decode(String text) {
    if (text.indexOf('%') < 0) return text;
    byte[] bytes = text.getBytes(UTF_8);
    int length = 0;
    for (int i = 0; i < bytes.length; i++) {
      int high = bytes[i] == '%' && i + 2 < bytes.length ? hexDigit(bytes[i + 1]) : -1;
      int low = high < 0 ? -1 : hexDigit(bytes[i + 2]);
      if (low < 0) {
        bytes[length++] = bytes[i];
      } else {
        bytes[length++] = (byte) (high * 16 + low);
        i += 2;
      }
    }
    return new String(bytes, 0, length, UTF_8);
  }

  /** Whether each "%" starts an escape, and the escapes spell UTF-8. */
  public static boolean isWellFormed(String text) {
    if (text.indexOf('%') < 0) return true;
    for (int i = text.indexOf('%'); i >= 0; i = text.indexOf('%', i + 1)) {
      if (!isEscapeAt(text, i)) return false;
    }
    String withoutReplacements = text.toUpperCase(Locale.ROOT).replace("%EF%BF%BD", "_");
    return decode(withoutReplacements).indexOf(0xFFFD) < 0;
  }

  public static boolean isEscapeAt(String text, int index) {
    return text.charAt(index) == '%'
        && index + 2 < text.length()
        && hexDigit(text.charAt(index + 1)) >= 0
        && hexDigit(text.charAt(index + 2)) >= 0;
  }

  /** Whether the text holds "%2F" or "%5C", which no file name can stand for. */
  public static boolean hasEncodedSeparator(String text) {
    for (int i = text.indexOf('%'); i >= 0; i = text.indexOf('%', i + 1)) {
      if (text.regionMatches(true, i, "%2F", 0, 3) || text.regionMatches(true, i, "%5C", 0, 3)) {
        return true;
      }
    }
    return false;
  }

  /** The value of an ASCII hex digit, or -1. */
  public static int hexDigit(int c) {
    return c >= 0 && c < 128 ? Character.digit(c, 16) : -1;
  }

  /** Undoes the escapes that Node.js has in a file's URL, and that the URL Standard does not. */
  public static String withStandardEscapes(String path) {
    if (path.indexOf('%') < 0) return path;
    return path.replace("%5B", "[").replace("%5D", "]").replace("%7C", "|").replace("%7E", "~");
  }

  /** The reverse of {@link #withStandardEscapes}. */
  public static String withNodesEscapes(String path) {
    return path.replace("[", "%5B").replace("]", "%5D").replace("|", "%7C").replace("~", "%7E");
  }
}
