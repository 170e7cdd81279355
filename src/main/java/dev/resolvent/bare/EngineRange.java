package dev.resolvent.bare;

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
  private static final String NUMBER = "(?:0|[1-9][0-9]{0,8})";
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
  static @Nullable List<String> toNpm(String range) {
    if (range.length() > LONGEST) return null;
    List<String> alternatives = new ArrayList<>();
    StringJoiner terms = new StringJoiner(" ");
    Matcher term = TERM.matcher(range);
    for (int start = 0; start < range.length(); start = term.end()) {
      if (!term.region(start, range.length()).lookingAt()) return null;
      if (term.group("low") != null) {
        terms.add(comparators(">=", term.group("low"))).add(upTo(term.group("high")));
      } else {
        terms.add(comparators(term.group("operator"), term.group("version")));
      }
      if (term.group("or") != null || term.end() == range.length()) {
        alternatives.add(terms.toString().trim());
        terms = new StringJoiner(" ");
      }
    }
    return alternatives;
  }

  private static String comparators(String operator, String version) {
    List<Integer> parts = parts(version);
    if (operator.startsWith("<") || operator.startsWith(">")) return operator + lowest(version);
    // The parts that may not change.
    int fixed = parts.size();
    if (operator.startsWith("~")) fixed = Math.min(fixed, 2);
    for (int i = fixed - 1; operator.equals("^") && i >= 0; i--) {
      if (parts.get(i) != 0) fixed = i + 1;
    }
    if (fixed == 3 && !operator.equals("^")) return "=" + lowest(version);
    return ">=" + lowest(version) + " " + below(parts.subList(0, fixed));
  }

  private static String upTo(String version) {
    List<Integer> parts = parts(version);
    return parts.size() == 3 ? "<=" + lowest(version) : below(parts);
  }

  /** The bound that excludes every version after those which start with these parts. */
  private static String below(List<Integer> parts) {
    if (parts.isEmpty()) return "";
    List<Integer> next = new ArrayList<>(parts);
    next.set(next.size() - 1, next.get(next.size() - 1) + 1);
    return "<" + padded(next) + "-0";
  }

  private static String lowest(String version) {
    List<Integer> parts = parts(version);
    return parts.size() == 3 ? version.split("\\+", -1)[0] : padded(parts);
  }

  private static String padded(List<Integer> parts) {
    StringJoiner version = new StringJoiner(".");
    for (int i = 0; i < 3; i++) version.add(i < parts.size() ? parts.get(i).toString() : "0");
    return version.toString();
  }

  /** The numbers before the first wildcard or tag. */
  private static List<Integer> parts(String version) {
    List<Integer> parts = new ArrayList<>();
    for (String part : version.split("[.+-]", 4)) {
      if (parts.size() == 3 || !Character.isDigit(part.charAt(0))) break;
      parts.add(Integer.parseInt(part));
    }
    return parts;
  }
}
