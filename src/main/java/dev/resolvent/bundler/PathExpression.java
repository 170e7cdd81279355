package dev.resolvent.bundler;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A restriction that looks for a regular expression in a file's path. An expression may backtrack
 * for years, so its work has a limit.
 *
 * @param expression what must be found
 */
record PathExpression(Pattern expression) implements Predicate<Url> {
  private static final int MOST_READS = 10_000_000;

  @Override
  public boolean test(Url file) {
    try {
      return expression.matcher(new MeteredPath(file)).find();
    } catch (StackOverflowError e) {
      // The JDK's matcher calls itself for each repetition of a group, and has no limit to set.
      throw tooCostly(file, "needs more stack than the thread has");
    }
  }

  private ResolveException tooCostly(Url file, String how) {
    return new ResolveException(
        LIMIT_EXCEEDED,
        "To test " + file + ", the restriction " + Text.quoted(expression.pattern()) + " " + how);
  }

  private final class MeteredPath implements CharSequence {
    private final Url file;
    private final String path;
    private int reads;

    MeteredPath(Url file) {
      this.file = file;
      this.path = FilePaths.pathOf(file);
    }

    @Override
    public char charAt(int index) {
      if (++reads > MOST_READS)
        throw tooCostly(file, "takes more than the limit of 10,000,000 steps");
      return path.charAt(index);
    }

    @Override
    public int length() {
      return path.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return path.substring(start, end);
    }

    @Override
    public String toString() {
      return path;
    }
  }
}
