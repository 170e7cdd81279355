package dev.resolvent.bundler;

/**
 * A specifier or a target, cut before its query and before its fragment. In the path and in the
 * query, a NUL makes the next character plain text, so "./c\0#/a" lies in a directory named "c#".
 *
 * @param path what comes before both
 * @param query "?" and what follows, or ""
 * @param fragment "#" and what follows, or ""
 */
record RequestParts(String path, String query, String fragment) {
  private static final char ESCAPE = '\0';

  static RequestParts of(String written) {
    // A "#" at the very start belongs to the name.
    int hash = firstUnescaped(written, '#', written.startsWith("#") ? 1 : 0);
    int mark = Math.min(firstUnescaped(written, '?', 0), hash);
    String path = unescaped(written.substring(0, mark));
    // An escaped "#" names no entry of "imports", and no package can start with one.
    if (written.startsWith(ESCAPE + "#")) path = "./" + path;
    return new RequestParts(
        path,
        unescaped(written.substring(mark, hash)).replace("#", "%23"),
        written.substring(hash));
  }

  /** Returns the text's length if there is none. */
  private static int firstUnescaped(String text, char wanted, int start) {
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == wanted) return i;
      if (c == ESCAPE) i++;
    }
    return text.length();
  }

  private static String unescaped(String text) {
    if (text.indexOf(ESCAPE) < 0) return text;
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == ESCAPE && i + 1 < text.length()) i++;
      plain.append(text.charAt(i));
    }
    return plain.toString();
  }
}
