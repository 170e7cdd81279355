package dev.resolvent.typescript.packages;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tests TypeScript's own version against the ranges in {@code typesVersions} and in {@code types@}
 * conditions. Their grammar is narrower than npm's: no "v", and no space after an operator.
 */
public final class CompilerVersion {
  private static final List<Integer> VERSION = List.of(5, 9, 3);
  private static final String PART = "([xX*0]|[1-9][0-9]*)";
  private static final Pattern COMPARATOR =
      Pattern.compile(
          "([~^=]|[<>]=?|)"
              + PART
              + "(?:\\."
              + PART
              + "(?:\\."
              + PART
              + "(-[-.0-9a-zA-Z]+)?(?:\\+[-.0-9a-zA-Z]+)?)?)?");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private CompilerVersion() {}

  /** False too if any part of the range is malformed. */
  public static boolean satisfies(String range) {
    boolean isEmpty = true;
    boolean isSatisfied = false;
    for (String alternative : range.strip().split("\\|\\|", -1)) {
      if (alternative.isEmpty()) continue;
      boolean allHold = true;
      for (String comparator : comparators(alternative.strip())) {
        Matcher parsed = COMPARATOR.matcher(comparator);
        if (!parsed.matches()) return false;
        allHold &= holds(parsed);
      }
      isEmpty = false;
      isSatisfied |= allHold;
    }
    return isEmpty || isSatisfied;
  }

  private static List<String> comparators(String alternative) {
    List<String> words = List.of(SPACES.split(alternative, -1));
    boolean isSpan = words.size() == 3 && words.get(1).equals("-");
    return isSpan ? List.of(">=" + words.get(0), "<=" + words.get(2)) : words;
  }

  /** Only the parts before the first wildcard are compared, so "5.9" equals 5.9.3. */
  private static boolean holds(Matcher comparator) {
    int equalParts = 0;
    int order = 0;
    while (order == 0 && equalParts < VERSION.size()) {
      String part = comparator.group(equalParts + 2);
      if (part == null || !Character.isDigit(part.charAt(0))) break;
      order = Double.compare(VERSION.get(equalParts), Double.parseDouble(part));
      if (order == 0) equalParts++;
    }
    boolean isPrerelease = equalParts == VERSION.size() && comparator.group(5) != null;
    if (isPrerelease) order = 1;
    return switch (comparator.group(1)) {
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "^" -> order == 0 || (order > 0 && equalParts >= 1);
      case "~" -> order == 0 || (order > 0 && equalParts >= 2);
      default -> order == 0;
    };
  }
}
