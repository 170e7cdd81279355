package dev.resolvent.url;

import dev.resolvent.url.encoding.DriveLetters;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The URL Standard's parser. It cuts the input at its delimiters (fragment, query, scheme,
 * authority) and then reads each part, which gives the results of the standard's state machine.
 */
final class UrlParser {
  private final String scheme;
  private final boolean special;
  private final boolean file;
  private @Nullable String authority;
  private final List<String> segments = new ArrayList<>();
  private @Nullable String opaquePath;
  private @Nullable String query;
  private @Nullable String fragment;

  private UrlParser(String scheme) {
    this.scheme = scheme;
    this.file = scheme.equals("file");
    this.special = file || Authority.defaultPort(scheme) >= 0;
  }

  /** Returns null if the input is no URL. */
  static @Nullable Url parse(String text, @Nullable Url base) {
    String input = text.trim().replace("\t", "").replace("\n", "").replace("\r", "");
    int colon = schemeEnd(input);
    if (colon < 0) return base == null ? null : new UrlParser(base.scheme()).read(input, base);
    UrlParser parser = new UrlParser(input.substring(0, colon).toLowerCase(Locale.ROOT));
    boolean usesBase = parser.special && base != null && base.scheme().equals(parser.scheme);
    return parser.read(input.substring(colon + 1), usesBase ? base : null);
  }

  private static int schemeEnd(String input) {
    for (int i = 0; i < input.length(); i++) {
      char c = input.charAt(i);
      if (c == ':') return i == 0 ? -1 : i;
      boolean allowedLater = (c >= '0' && c <= '9') || c == '+' || c == '-' || c == '.';
      if (!DriveLetters.isLetter(c) && !(i > 0 && allowedLater)) return -1;
    }
    return -1;
  }

  private @Nullable Url read(String input, @Nullable Url base) {
    String rest = cutQuery(cutFragment(input));
    boolean valid = true;
    if (base != null && base.authority() == null && !base.hasRootedPath()) {
      valid = input.startsWith("#");
      opaquePath = base.path();
      query = base.query();
    } else if (file) {
      valid = readFile(rest, base);
    } else if (startsWithTwoSlashes(rest) || (special && base == null)) {
      valid = readAuthorityAndPath(rest);
    } else if (base != null) {
      readRelative(rest, base);
    } else if (isSlash(rest, 0)) {
      readPath(rest, 1);
    } else {
      readOpaquePath(rest);
    }
    return valid ? serialize() : null;
  }

  private String cutFragment(String input) {
    int start = input.indexOf('#');
    if (start < 0) return input;
    fragment = PercentEncoding.FRAGMENT.encode(input.substring(start + 1));
    return input.substring(0, start);
  }

  private String cutQuery(String input) {
    int start = input.indexOf('?');
    if (start < 0) return input;
    PercentEncoding set = special ? PercentEncoding.SPECIAL_QUERY : PercentEncoding.QUERY;
    query = set.encode(input.substring(start + 1));
    return input.substring(0, start);
  }

  private boolean readAuthorityAndPath(String input) {
    int start = special ? 0 : 2;
    while (special && isSlash(input, start)) start++;
    int end = nextSlash(input, start);
    authority = Authority.parse(input.substring(start, end), scheme, special);
    if (special || end < input.length()) readPath(input, end + 1);
    return authority != null;
  }

  private void readRelative(String input, Url base) {
    authority = base.authority();
    if (isSlash(input, 0)) {
      readPath(input, 1);
      return;
    }
    String path = base.path();
    for (int start = 1; start <= path.length(); ) {
      int end = nextSlash(path, start);
      segments.add(path.substring(start, end));
      start = end + 1;
    }
    if (!input.isEmpty()) {
      dropLastSegment();
      readPath(input, 0);
    } else if (query == null) {
      query = base.query();
    }
  }

  private boolean readFile(String input, @Nullable Url base) {
    if (startsWithTwoSlashes(input)) return readFileHostAndPath(input);
    authority = base == null ? "" : base.authority();
    int start = isSlash(input, 0) ? 1 : 0;
    if (base == null || isDriveSegment(input, start)) {
      readPath(input, start);
    } else {
      // A path from the root stays on the drive of its base.
      if (start == 1 && isDriveSegment(base.path(), 1)) segments.add(base.path().substring(1, 3));
      readRelative(input, base);
    }
    return true;
  }

  private boolean readFileHostAndPath(String input) {
    authority = "";
    if (isDriveSegment(input, 2)) {
      readPath(input, 2);
      return true;
    }
    int end = nextSlash(input, 2);
    String host = end == 2 ? "" : HostParser.parse(input.substring(2, end), true);
    if (host == null) return false;
    if (!host.equals("localhost")) authority = host;
    readPath(input, end + 1);
    return true;
  }

  private void readPath(String input, int from) {
    int start = Math.min(from, input.length());
    while (start <= input.length()) {
      int end = nextSlash(input, start);
      String segment = input.substring(start, end);
      String dots = segment.length() > 6 ? "" : segment.replace("%2e", ".").replace("%2E", ".");
      if (dots.equals("..") || dots.equals(".")) {
        if (dots.length() == 2) dropLastSegment();
        if (end == input.length()) segments.add("");
      } else if (file && segments.isEmpty() && isDriveSegment(segment, 0)) {
        segments.add(segment.charAt(0) + ":");
      } else {
        segments.add(PercentEncoding.PATH.encode(segment));
      }
      start = end + 1;
    }
  }

  private void dropLastSegment() {
    boolean onlyDrive = file && segments.size() == 1 && isDriveSegment(segments.get(0), 0);
    if (!segments.isEmpty() && !onlyDrive) segments.remove(segments.size() - 1);
  }

  private void readOpaquePath(String input) {
    String path = PercentEncoding.C0_CONTROL.encode(input);
    // A final space is escaped, because it would be lost if the query or fragment after it were
    // removed.
    opaquePath = path.endsWith(" ") ? path.substring(0, path.length() - 1) + "%20" : path;
  }

  private Url serialize() {
    StringBuilder href = new StringBuilder(128).append(scheme).append(':');
    if (authority != null) {
      href.append("//").append(authority);
    } else if (segments.size() > 1 && segments.get(0).isEmpty()) {
      href.append("/."); // Keeps a path that starts with "//" from reading as a host.
    }
    int pathStart = href.length();
    if (opaquePath != null) href.append(opaquePath);
    for (String segment : segments) href.append('/').append(segment);
    int pathEnd = href.length();
    if (query != null) href.append('?').append(query);
    if (fragment != null) href.append('#').append(fragment);
    String text = href.toString();
    return new Url(text, text.hashCode(), pathStart, pathEnd);
  }

  private boolean startsWithTwoSlashes(String input) {
    return isSlash(input, 0) && isSlash(input, 1);
  }

  private boolean isSlash(String input, int index) {
    if (index >= input.length()) return false;
    char c = input.charAt(index);
    return c == '/' || (special && c == '\\');
  }

  private int nextSlash(String input, int from) {
    int i = from;
    while (i < input.length() && !isSlash(input, i)) i++;
    return i;
  }

  private boolean isDriveSegment(String input, int index) {
    return DriveLetters.isInUrl(input, index) && nextSlash(input, index) == index + 2;
  }
}
