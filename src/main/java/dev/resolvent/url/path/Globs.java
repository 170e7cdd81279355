package dev.resolvent.url.path;

import java.util.ArrayList;
import java.util.List;

/** Matches the patterns of .gitignore files, in at most quadratic time. */
public final class Globs {
  private static final String ANY_FOLDERS = "**";

  private Globs() {}

  /** Splits a pattern at its slashes. A pattern with no slash matches at any depth. */
  public static List<String> segments(String pattern) {
    if (pattern.indexOf('/') < 0) return List.of(ANY_FOLDERS, pattern);
    List<String> segments =
        new ArrayList<>(List.of(pattern.substring(pattern.startsWith("/") ? 1 : 0).split("/", -1)));
    // A final "**" matches what is inside a folder, but not the folder itself.
    if (segments.get(segments.size() - 1).equals(ANY_FOLDERS)) segments.add("*");
    return segments;
  }

  public static boolean matchesPath(List<String> segments, List<String> names) {
    int at = 0;
    int afterStars = -1;
    int retry = 0;
    for (int name = 0; name < names.size(); ) {
      if (at < segments.size() && segments.get(at).equals(ANY_FOLDERS)) {
        afterStars = ++at;
        retry = name;
      } else if (at < segments.size() && matches(segments.get(at), names.get(name))) {
        at++;
        name++;
      } else if (afterStars >= 0) {
        at = afterStars;
        name = ++retry;
      } else {
        return false;
      }
    }
    while (at < segments.size() && segments.get(at).equals(ANY_FOLDERS)) at++;
    return at == segments.size();
  }

  /** Matches "*", "?", "[a-z]" and backslash escapes. A slash is a character like any other. */
  public static boolean matches(String pattern, String text) {
    int at = 0;
    int afterStar = -1;
    int retry = 0;
    for (int i = 0; i < text.length(); ) {
      if (pattern.startsWith("*", at)) {
        afterStar = ++at;
        retry = i;
        continue;
      }
      int next = at < pattern.length() ? afterMatch(pattern, at, text.charAt(i)) : -1;
      if (next >= 0) {
        at = next;
        i++;
      } else if (afterStar >= 0) {
        at = afterStar;
        i = ++retry;
      } else {
        return false;
      }
    }
    while (pattern.startsWith("*", at)) at++;
    return at == pattern.length();
  }

  /** Where the pattern goes on if its element at an index matches the character, or else -1. */
  private static int afterMatch(String pattern, int at, char c) {
    return switch (pattern.charAt(at)) {
      case '?' -> at + 1;
      case '\\' -> at + 1 < pattern.length() && pattern.charAt(at + 1) == c ? at + 2 : -1;
      case '[' -> afterClass(pattern, at + 1, c);
      default -> pattern.charAt(at) == c ? at + 1 : -1;
    };
  }

  private static int afterClass(String pattern, int start, char c) {
    boolean isNegated = pattern.startsWith("!", start) || pattern.startsWith("^", start);
    int first = isNegated ? start + 1 : start;
    int end = pattern.indexOf(']', first + 1);
    boolean isMember = false;
    for (int i = first; i < end; i++) {
      char low = pattern.charAt(i);
      if (i + 2 < end && pattern.charAt(i + 1) == '-') i += 2;
      isMember |= low <= c && c <= pattern.charAt(i);
    }
    return end >= 0 && isMember != isNegated ? end + 1 : -1;
  }
}
