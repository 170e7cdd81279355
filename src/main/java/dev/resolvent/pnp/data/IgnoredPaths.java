package dev.resolvent.pnp.data;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The regular expression that Yarn makes of {@code pnpIgnorePatterns}. */
final class IgnoredPaths {
  /** An expression can take exponential time, so a match may look at so many characters at most. */
  private static final int MOST_READS = 10_000_000;

  private final Pattern pattern;

  /** Yarn anchors each pattern, and joins them with "|". */
  private final boolean isAnchored;

  IgnoredPaths(String expression, Url file) {
    isAnchored = expression.startsWith("(^") && expression.endsWith("$)");
    try {
      pattern = Pattern.compile(expression);
    } catch (PatternSyntaxException e) {
      throw PnpFiles.broken(
          file,
          "\"ignorePatternData\" is no regular expression: " + Text.printable(e.getDescription()));
    }
  }

  /** {@code path} leads from the project to a file or a directory, with no slash at either end. */
  boolean matches(String path, Url file) {
    try {
      return pattern.matcher(new MeteredPath(path, file)).find();
    } catch (StackOverflowError e) {
      // Java matches a repeated group by recursion, once for each character.
      throw tooCostly(path, file);
    }
  }

  /**
   * Whether any path could match that goes on from a directory, which is empty or ends in a slash.
   */
  boolean mayMatchWithin(String directory, Url file) {
    if (!isAnchored) return true;
    try {
      Matcher matcher = pattern.matcher(new MeteredPath(directory, file));
      return matcher.lookingAt() || matcher.hitEnd();
    } catch (StackOverflowError e) {
      return true;
    }
  }

  private static ResolveException tooCostly(String path, Url file) {
    return new ResolveException(
        LIMIT_EXCEEDED,
        "Matching "
            + Text.quoted(path)
            + " against the \"ignorePatternData\" of "
            + file
            + " passes the limit of 10,000,000 steps, or that of the stack");
  }

  private static final class MeteredPath implements CharSequence {
    private final String path;
    private final Url file;
    private int reads;

    MeteredPath(String path, Url file) {
      this.path = path;
      this.file = file;
    }

    @Override
    public char charAt(int index) {
      if (++reads > MOST_READS) throw tooCostly(path, file);
      return path.charAt(index);
    }

    @Override
    public int length() {
      return path.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return path.subSequence(start, end);
    }

    @Override
    public String toString() {
      return path;
    }
  }
}
