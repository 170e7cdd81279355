package dev.resolvent.typescript.options;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A version of TypeScript. It decides some rules and defaults, and is tested against the ranges in
 * {@code typesVersions} and in {@code types@} conditions. The grammar of those ranges is narrower
 * than npm's: it has no "v", and no space after an operator.
 */
public final class CompilerVersion {
  public static final CompilerVersion DEFAULT = new CompilerVersion(List.of(5, 9, 3));

  private static final Pattern VERSION =
      Pattern.compile(
          "v?([0-9]{1,6})(?:\\.([0-9]{1,6})(?:\\.([0-9]{1,6})(?:[-+][-+.0-9a-zA-Z]+)?)?)?");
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

  private final List<Integer> parts;

  private CompilerVersion(List<Integer> parts) {
    this.parts = parts;
  }

  /** Reads "6.0.3", "6.0", "7" or a prerelease, which counts as its release. Null if it is none. */
  public static @Nullable CompilerVersion parse(String text) {
    Matcher version = VERSION.matcher(text);
    if (!version.matches()) return null;
    List<Integer> parts = new ArrayList<>();
    for (int group = 1; group <= 3; group++) {
      parts.add(version.group(group) == null ? 0 : Integer.parseInt(version.group(group)));
    }
    return new CompilerVersion(List.copyOf(parts));
  }

  public boolean isAtLeast(int major) {
    return parts.get(0) >= major;
  }

  public boolean has(RuleChange change) {
    return isAtLeast(change.since);
  }

  /** Whether this version is in a range. It is in none that has a malformed part. */
  public boolean satisfies(String range) {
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
  private boolean holds(Matcher comparator) {
    int equalParts = 0;
    int order = 0;
    while (order == 0 && equalParts < parts.size()) {
      String part = comparator.group(equalParts + 2);
      if (part == null || !Character.isDigit(part.charAt(0))) break;
      order = Double.compare(parts.get(equalParts), Double.parseDouble(part));
      if (order == 0) equalParts++;
    }
    boolean isPrerelease = equalParts == parts.size() && comparator.group(5) != null;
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CompilerVersion version && parts.equals(version.parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }

  @Override
  public String toString() {
    return parts.get(0) + "." + parts.get(1) + "." + parts.get(2);
  }
}
