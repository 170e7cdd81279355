package dev.resolvent.manifest.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.url.login.Logins;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Decodes text as people save it, and escapes it for people to read. */
public final class Text {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char REPLACEMENT = 0xFFFD;

  private Text() {}

  /** Decodes UTF-8 or UTF-16. A byte that is no part of a UTF-8 character is Windows-1252. */
  public static String decode(byte[] bytes) {
    return decode(bytes, bytes.length < 2 ? UTF_8 : charset(bytes[0], bytes[1]));
  }

  public static String decode(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    boolean hasStrayBytes = charset.equals(UTF_8) && text.indexOf(REPLACEMENT) >= 0;
    return withoutByteOrderMark(hasStrayBytes ? decodeMixed(bytes) : text);
  }

  /** JSON starts with an ASCII character, so UTF-16 shows even without a byte-order mark. */
  public static Charset charset(byte first, byte second) {
    if ((first == (byte) 0xFF && second == (byte) 0xFE) || (first != 0 && second == 0)) {
      return UTF_16LE;
    }
    if ((first == (byte) 0xFE && second == (byte) 0xFF) || (first == 0 && second != 0)) {
      return UTF_16BE;
    }
    return UTF_8;
  }

  /** Whether a file that is no UTF-16 has bytes that are no UTF-8 either. */
  static boolean hasStrayBytes(byte[] bytes) {
    if (bytes.length >= 2 && !charset(bytes[0], bytes[1]).equals(UTF_8)) return false;
    return UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
        .isError();
  }

  private static String decodeMixed(byte[] bytes) {
    Charset windows = Charset.forName("windows-1252");
    CharsetDecoder utf8 = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, windows));
    }
    return out.flip().toString();
  }

  static String withoutByteOrderMark(String text) {
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  /** "line 3, column 7", both counted from 1. */
  public static String place(String text, int offset) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < offset; i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        line++;
        lineStart = i + 1;
      }
    }
    return "line " + line + ", column " + (offset - lineStart + 1);
  }

  /**
   * Makes text fit to be shown. It leaves out the logins of URLs, and writes control,
   * line-separating and direction-changing characters as JSON escapes.
   */
  public static String printable(String written) {
    String text = Logins.hiddenIn(written);
    int i = 0;
    while (i < text.length() && text.charAt(i) >= ' ' && text.charAt(i) <= '~') i++;
    if (i == text.length()) return text;
    StringBuilder out = new StringBuilder().append(text, 0, i);
    while (i < text.length()) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == '\n') {
        out.append("\\n");
      } else if (isUnsafe(c)) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  static boolean isUnsafe(int c) {
    return Character.isISOControl(c)
        || c == 0x061C
        || c == 0x200E
        || c == 0x200F
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
  }

  /** Users' text in quotes for a message: escaped, and cut short if it is long. */
  public static String quoted(String written) {
    // A login that is cut short would no longer be recognized.
    String text = Logins.hiddenIn(written);
    int longest = 300;
    return "'"
        + printable(text.length() <= longest ? text : text.substring(0, longest) + "...")
        + "'";
  }

  /** A number with its noun, as in "1 file" and "2 files". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
