package dev.resolvent.pnp.data;

import dev.resolvent.machine.stack.MeteredPattern;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The regular expression that Yarn makes of {@code pnpIgnorePatterns}. */
final class IgnoredPaths {
  private final MeteredPattern pattern;

  /** Yarn anchors each pattern, and joins them with "|". */
  private final boolean isAnchored;

  IgnoredPaths(String expression, Url file) {
    isAnchored = expression.startsWith("(^") && expression.endsWith("$)");
    try {
      pattern =
          new MeteredPattern(Pattern.compile(expression), "the \"ignorePatternData\" of " + file);
    } catch (PatternSyntaxException e) {
      throw PnpFiles.broken(
          file,
          "\"ignorePatternData\" is no regular expression: " + Text.printable(e.getDescription()));
    }
  }

  /** {@code path} leads from the project to a file or a directory, with no slash at either end. */
  boolean matches(String path) {
    return pattern.find(path) != null;
  }

  /**
   * Whether any path could match that goes on from a directory, which is empty or ends in a slash.
   */
  boolean mayMatchWithin(String directory) {
    return !isAnchored || pattern.mayStartWith(directory);
  }
}
