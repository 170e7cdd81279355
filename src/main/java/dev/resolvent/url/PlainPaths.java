package dev.resolvent.url;

import dev.resolvent.url.encoding.PercentEncoding;
import org.jspecify.annotations.Nullable;

/**
 * Moves from a directory to a URL in it or above it, without running the parser. Most resolutions
 * spend their time here, so a result's hash is derived from the directory's hash and the characters
 * that were added or removed.
 */
final class PlainPaths {
  /**
   * Longer references go to the parser, because making a URL for each directory on the way takes
   * quadratic time.
   */
  private static final int LONGEST_REFERENCE = 512;

  /**
   * Multiplying by this undoes a multiplication by 31, which is needed to remove the last character
   * from a string's hash.
   */
  private static final int INVERSE_OF_31 = 0xBDEF7BDF;

  private static final String FILE_ROOT = "file:///";

  private PlainPaths() {}

  /**
   * Resolves a reference that consists of any "./" and "../" followed by names that need no
   * escaping. Returns null if the caller has to use the parser instead.
   */
  static @Nullable Url resolve(Url from, String reference) {
    if (reference.isEmpty() || reference.length() > LONGEST_REFERENCE) return null;
    Url directory = from;
    int start = 0;
    while (directory != null) {
      if (reference.startsWith("./", start)) {
        start += 2;
      } else if (reference.startsWith("../", start)) {
        directory = directory.parent();
        start += 3;
      } else if (start < reference.length()
          && isEmptyOrDots(reference, start, reference.length())) {
        return reference.length() - start == 1 ? directory : directory.parent();
      } else {
        return descend(directory, reference, start);
      }
    }
    return null;
  }

  /** Reads a "file:///" URL whose names need no escaping. Returns null for any other text. */
  static @Nullable Url parseFile(String text) {
    if (!text.startsWith(FILE_ROOT)) return null;
    int nameStart = FILE_ROOT.length();
    for (int i = nameStart; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ':' || !PercentEncoding.FILE_PATH.keeps(c)) return null;
      if (c != '/') continue;
      if (isEmptyOrDots(text, nameStart, i)) return null;
      nameStart = i + 1;
    }
    if (nameStart < text.length() && isEmptyOrDots(text, nameStart, text.length())) return null;
    return new Url(text, text.hashCode(), FILE_ROOT.length() - 1, text.length());
  }

  private static @Nullable Url descend(Url from, String path, int start) {
    Url directory = from;
    int hash = from.hashCode();
    int nameStart = start;
    for (int i = start; i < path.length(); i++) {
      char c = path.charAt(i);
      // A colon could end a scheme.
      if (c == ':' || !PercentEncoding.FILE_PATH.keeps(c)) return null;
      hash = 31 * hash + c;
      if (c == '/') {
        if (isEmptyOrDots(path, nameStart, i)) return null;
        directory = subdirectory(directory, path, nameStart, i + 1, hash);
        nameStart = i + 1;
      }
    }
    if (nameStart == path.length()) return directory;
    return isEmptyOrDots(path, nameStart, path.length())
        ? null
        : new Url(directory, path.substring(nameStart), hash);
  }

  private static boolean isEmptyOrDots(String path, int start, int end) {
    return end - start <= 2
        && (start == end || (path.charAt(start) == '.' && path.charAt(end - 1) == '.'));
  }

  private static Url subdirectory(Url directory, String path, int start, int end, int hash) {
    Url known = SharedDirectories.withHash(hash);
    if (known != null
        && known.length() == directory.length() + end - start
        && known.toString().regionMatches(directory.length(), path, start, end - start)
        && directory.equals(known.parent())) {
      return known;
    }
    return SharedDirectories.share(
        directory.withText(directory.toString().concat(path.substring(start, end)), hash));
  }

  /** The directory that the first {@code length} characters of a URL's text spell. */
  static Url ancestor(Url url, String text, int length) {
    int hash = url.hashCode();
    for (int i = text.length() - 1; i >= length; i--) {
      hash = (hash - text.charAt(i)) * INVERSE_OF_31;
    }
    Url known = SharedDirectories.withHash(hash);
    if (known != null && known.length() == length && text.startsWith(known.toString())) {
      return known;
    }
    return SharedDirectories.share(url.withText(text.substring(0, length), hash));
  }

  /** The URL parser has already escaped the other characters that a file path must escape. */
  static boolean isCanonical(String url, int pathStart) {
    for (int i = pathStart + 1; i < url.length(); i++) {
      char c = url.charAt(i);
      if (c == '%'
          || c == '~'
          || c == '['
          || c == ']'
          || c == '|'
          || (c == '/' && url.charAt(i - 1) == '/')) return false;
    }
    return true;
  }
}
