package dev.resolvent.url.encoding;

/** Recognizes a Windows drive letter. Each caller checks for itself what may follow the drive. */
public final class DriveLetters {
  private DriveLetters() {}

  /** Whether a letter and ":" stand at the index, as in a path. */
  public static boolean isInPath(String text, int index) {
    return text.startsWith(":", index + 1) && isLetter(text.charAt(index));
  }

  /** Like {@link #isInPath}, but a URL may also have "|" for the colon. */
  public static boolean isInUrl(String text, int index) {
    return isInPath(text, index)
        || (text.startsWith("|", index + 1) && isLetter(text.charAt(index)));
  }

  public static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
