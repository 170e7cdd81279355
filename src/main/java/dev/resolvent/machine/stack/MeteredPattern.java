package dev.resolvent.machine.stack;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A user's regular expression. One can take exponential time, so the steps of a match are counted.
 */
public final class MeteredPattern {
  private static final int MOST_READS = 10_000_000;

  private final Pattern pattern;
  private final String origin;

  /** {@code origin} names the expression in an error, as in "an alias in file:///a.js". */
  public MeteredPattern(Pattern pattern, String origin) {
    this.pattern = pattern;
    this.origin = origin;
  }

  /** The first match in a text, or null. */
  public @Nullable MatchResult find(String text) {
    try {
      Matcher matcher = pattern.matcher(new MeteredText(text));
      return matcher.find() ? matcher : null;
    } catch (StackOverflowError e) {
      // Java matches a repeated group by recursion, once for each character.
      throw tooCostly(text);
    }
  }

  /** Whether the expression matches at the start of a text, or might if the text went on. */
  public boolean mayStartWith(String text) {
    try {
      Matcher matcher = pattern.matcher(new MeteredText(text));
      return matcher.lookingAt() || matcher.hitEnd();
    } catch (StackOverflowError e) {
      return true;
    }
  }

  private ResolveException tooCostly(String text) {
    return new ResolveException(
        LIMIT_EXCEEDED,
        "Matching "
            + Text.quoted(text)
            + " against "
            + origin
            + " passes the limit of 10,000,000 steps, or that of the stack");
  }

  private final class MeteredText implements CharSequence {
    private final String text;
    private int reads;

    MeteredText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads > MOST_READS) throw tooCostly(text);
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
