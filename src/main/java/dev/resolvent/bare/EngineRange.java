package dev.resolvent.bare;

import dev.resolvent.manifest.version.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a range in Bare's dialect as npm ranges. Bare fills the missing parts of a version with
 * zeros after "&lt;" or "&gt;", so ">1" admits 1.0.1; it allows no "v", and no two bare versions in
 * a row; and its empty range admits nothing.
 */
final class EngineRange {
  private static final int LONGEST = 1_024;
  private static final String NUMBER = "(?:0|[1-9][0-9]*+)";
  private static final String TAGS = "[0-9A-Za-z-]++(?:\\.[0-9A-Za-z-]++)*+";
  private static final String VERSION =
      "(?:"
          + NUMBER
          + "(?:\\."
          + NUMBER
          + "){2}(?:-"
          + TAGS
          + ")?(?:\\+"
          + TAGS
          + ")?"
          + "|(?:"
          + NUMBER
          + "\\.){0,2}[xX*](?:\\.[0-9xX*]++)*+"
          + "|"
          + NUMBER
          + "(?:\\."
          + NUMBER
          + ")?)";
  private static final Pattern TERM =
      Pattern.compile(
          "(?:=? *(?<low>"
              + VERSION
              + ") *- +(?<high>"
              + VERSION
              + ")"
              + "|(?<operator>[<>]=?|~>?|[=^]|) *(?<version>"
              + VERSION
              + "))"
              + " *+(?:(?<or>\\|\\| *)|(?=[<>=^~])|\\z)");

  private EngineRange() {}

  /** The alternatives, of which one must be satisfied; null if the range is malformed. */
  static @Nullable List<Range> parse(String range) {
    if (range.length() > LONGEST) return null;
    List<Range> alternatives = new ArrayList<>();
    StringJoiner terms = new StringJoiner(" ");
    Matcher term = TERM.matcher(range);
    for (int start = 0; start < range.length(); start = term.end()) {
      if (!term.region(start, range.length()).lookingAt()) return null;
      terms.add(toNpm(term));
      if (term.group("or") != null || term.end() == range.length()) {
        Range alternative = Range.parse(terms.toString());
        if (alternative == null) return null;
        alternatives.add(alternative);
        terms = new StringJoiner(" ");
      }
    }
    return alternatives;
  }

  private static String toNpm(Matcher term) {
    if (term.group("low") != null) {
      return ">=" + filled(term.group("low"), "0") + " <=" + filled(term.group("high"), "x");
    }
    String operator = term.group("operator");
    boolean isBound = operator.startsWith("<") || operator.startsWith(">");
    return operator + filled(term.group("version"), isBound ? "0" : "x");
  }

  /** Puts {@code filler} for each of the three numbers that is missing or follows a wildcard. */
  private static String filled(String version, String filler) {
    List<String> parts = new ArrayList<>();
    for (String part : version.split("\\.", 3)) {
      if (!Character.isDigit(part.charAt(0))) break;
      parts.add(part);
    }
    while (parts.size() < 3) parts.add(filler);
    return String.join(".", parts);
  }
}
