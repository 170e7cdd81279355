package dev.resolvent.url.login;

import java.util.regex.Pattern;

/** Takes the users and passwords out of the URLs in a text, even out of those that do not parse. */
public final class Logins {
  private static final String SLASHES = "(?<![^:\\s'\"`(=])//";

  /** As in a valid URL, a login ends at the last "@" before the path. */
  private static final String LOGIN = "[^\\s/?#\"]*@";

  /** A password with "/", "#" or a space in it starts where a port should, and is no number. */
  private static final String UNESCAPED_LOGIN =
      "[^\\s/?#:@\"\\[]*+:(?!\\d*+(?:[/?#\"]|['),.:;]*+(?:\\s|$)))"
          + "(?:\\S{0,512}?|[^'\"\\n]{0,512}?)@(?:"
          + LOGIN
          + ")?";

  private static final String SERVER =
      "(?:localhost|\\d{1,3}(?:\\.\\d{1,3}){3}|[a-zA-Z][\\w.-]{0,252}\\.[a-zA-Z]{2,63})(?![\\w.-])";

  /** Without a scheme, only the server's name tells "ada:secret@a.org" from "npm:preact@10". */
  private static final String LOGIN_WITHOUT_SCHEME =
      "(?<![^\\s'\"=])(?!(?:npm|jsr|mailto):)[\\w.%+-]++:[^\\s/'\"]{1,512}@(?=" + SERVER + ")";

  /** A login that is cut short is not recognized, so whoever cuts a text clears this much first. */
  public static final int LONGEST = 8_192;

  private Logins() {}

  /** Few texts could have a login, so a short run may never compile the expression. */
  private static final class Compiled {
    static final Pattern ANY_LOGIN =
        Pattern.compile(
            "(" + SLASHES + ")(?:" + LOGIN + "|" + UNESCAPED_LOGIN + ")|" + LOGIN_WITHOUT_SCHEME);
  }

  public static String hiddenIn(String text) {
    boolean mayHaveLogin = text.indexOf('@') >= 0 && (namesServer(text) || hasColonBeforeAt(text));
    return mayHaveLogin ? Compiled.ANY_LOGIN.matcher(text).replaceAll("$1") : text;
  }

  /** The three slashes of a file's URL, which may well have "@scope" in it, name none. */
  private static boolean namesServer(String text) {
    for (int at = text.indexOf("//"); at >= 0; at = text.indexOf("//", at + 2)) {
      if (!text.startsWith("/", at + 2)) return true;
    }
    return false;
  }

  /** Whether a colon stands before an "@", with no slash between them. */
  private static boolean hasColonBeforeAt(String text) {
    int previous = -1;
    for (int at = text.indexOf('@'); at >= 0; previous = at, at = text.indexOf('@', at + 1)) {
      for (int i = at - 1; i > previous && text.charAt(i) != '/'; i--) {
        if (text.charAt(i) == ':') return true;
      }
    }
    return false;
  }
}
