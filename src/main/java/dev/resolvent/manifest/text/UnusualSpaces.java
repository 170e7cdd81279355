package dev.resolvent.manifest.text;

/**
 * Handles the spaces that JavaScript allows and JSON does not. They often come with text that was
 * copied from the web.
 */
final class UnusualSpaces {
  private UnusualSpaces() {}

  /**
   * Replaces each unusual space between tokens with a plain one. Strings, comments and all offsets
   * stay as they are.
   */
  static String flatten(String text) {
    if (text.chars().noneMatch(UnusualSpaces::isUnusual)) return text;
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i = endOfToken(text, i)) {
      if (isUnusual(chars[i])) chars[i] = ' ';
    }
    return new String(chars);
  }

  private static boolean isUnusual(int c) {
    if (c < 0x80) return c == 0x0B || c == '\f';
    return Character.isSpaceChar(c) || c == 0x85 || c == 0x200B || c == 0xFEFF;
  }

  /** A string or a comment is one token, and so is each other character. */
  private static int endOfToken(String text, int start) {
    int end = start + 1;
    if (text.charAt(start) == '"') {
      while (end < text.length() && text.charAt(end) != '"') {
        end += text.charAt(end) == '\\' ? 2 : 1;
      }
      return end + 1;
    }
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? text.length() : close + 2;
    }
    if (text.startsWith("//", start)) {
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') end++;
    }
    return end;
  }
}
