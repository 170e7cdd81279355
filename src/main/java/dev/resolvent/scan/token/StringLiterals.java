package dev.resolvent.scan.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.Arrays;

/** Works out the value of a string literal. A malformed escape stands for its own letter. */
public final class StringLiterals {
  private final String text;
  private final StringBuilder value = new StringBuilder();
  private int at;

  private StringLiterals(String text) {
    this.text = text;
  }

  /** The value of the literal between two offsets, which include its quotes. */
  public static String value(byte[] source, int start, int end) {
    String text = Text.decode(Arrays.copyOfRange(source, start + 1, end - 1), UTF_8);
    return text.indexOf('\\') < 0 ? text : new StringLiterals(text).unescape();
  }

  private String unescape() {
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '\\' && at < text.length()) readEscape(text.charAt(at++));
      else value.append(c);
    }
    return value.toString();
  }

  private void readEscape(char c) {
    int simple = "bfnrtv".indexOf(c);
    if (simple >= 0) {
      value.append("\b\f\n\r\t\013".charAt(simple));
    } else if (c == 'x' || c == 'u') {
      if (!readHexadecimal(c == 'x' ? 2 : 4)) value.append(c);
    } else if (c >= '0' && c <= '7') {
      readOctal(c - '0');
    } else if (c == '\r') {
      if (text.startsWith("\n", at)) at++;
    } else if (c != '\n' && c != 0x2028 && c != 0x2029) {
      value.append(c);
    }
  }

  private boolean readHexadecimal(int digits) {
    boolean hasBraces = digits == 4 && text.startsWith("{", at);
    int first = hasBraces ? at + 1 : at;
    int end = first;
    int code = 0;
    while (end < text.length() && (hasBraces || end < first + digits)) {
      int digit = PercentEncoding.hexDigit(text.charAt(end));
      if (digit < 0) break;
      code = code * 16 + digit;
      if (code > Character.MAX_CODE_POINT) return false;
      end++;
    }
    if (hasBraces ? end == first || !text.startsWith("}", end) : end < first + digits) return false;
    value.appendCodePoint(code);
    at = hasBraces ? end + 1 : end;
    return true;
  }

  private void readOctal(int firstDigit) {
    int code = firstDigit;
    int end = Math.min(text.length(), at + (firstDigit < 4 ? 2 : 1));
    while (at < end && text.charAt(at) >= '0' && text.charAt(at) <= '7') {
      code = code * 8 + text.charAt(at++) - '0';
    }
    value.append((char) code);
  }
}
