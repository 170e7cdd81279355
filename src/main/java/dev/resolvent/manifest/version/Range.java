package dev.resolvent.manifest.version;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A range in npm's syntax. semver4j cannot stand in: it misreads ranges such as {@code x} and
 * {@code ^0.0}, and puts the prerelease {@code a10} after {@code a9}.
 */
public final class Range {
  private static final int LONGEST = 1_024;
  private static final String PART = "(" + Version.NUMBER + "+|[xX*])";
  private static final Pattern COMPARATOR =
      Pattern.compile(
          "([<>]=?|~>?|\\^|)\\s*+=?\\s*+v?"
              + PART
              + "(?:\\."
              + PART
              + "(?:\\."
              + PART
              + Version.SUFFIXES
              + ")?)?(?:\\s++|$)");
  private static final Pattern HYPHEN = Pattern.compile("(\\S++)\\s++-\\s++(\\S++)");

  private final List<Interval> alternatives;

  private Range(List<Interval> alternatives) {
    this.alternatives = alternatives;
  }

  /** Parses a range. Returns null if the text is something else, such as a dist-tag. */
  public static @Nullable Range parse(String text) {
    if (text.length() > LONGEST) return null;
    List<Interval> alternatives = new ArrayList<>();
    for (String alternative : text.split("\\|\\|", -1)) {
      Interval interval = interval(alternative.strip());
      if (interval == null) return null;
      alternatives.add(interval);
    }
    // For npm, "*" swallows the other alternatives, even those that name prereleases.
    return new Range(alternatives.contains(Interval.ALL) ? List.of(Interval.ALL) : alternatives);
  }

  /**
   * The one version that a range such as "1.2.3" or "=v1.2.3" names, without its prefix; or null.
   */
  public static @Nullable String exactVersion(String text) {
    String version = text.replaceFirst("^=?\\s*v?", "");
    return Version.parse(version) == null ? null : version;
  }

  private static @Nullable Interval interval(String written) {
    Matcher hyphen = HYPHEN.matcher(written);
    String text = hyphen.matches() ? ">=" + hyphen.group(1) + " <=" + hyphen.group(2) : written;
    Interval interval = Interval.ALL;
    Matcher comparator = COMPARATOR.matcher(text);
    for (int start = 0; start < text.length(); start = comparator.end()) {
      if (!comparator.region(start, text.length()).lookingAt()) return null;
      interval = interval.and(interval(comparator));
    }
    return interval;
  }

  private static Interval interval(Matcher comparator) {
    long[] numbers = new long[3];
    int given = 0;
    while (given < 3) {
      String part = comparator.group(2 + given);
      if (part == null || !Character.isDigit(part.charAt(0))) break;
      numbers[given++] = Long.parseLong(part);
    }
    List<String> prerelease = Version.identifiers(given == 3 ? comparator.group(5) : null);
    return Interval.of(
        comparator.group(1), new Version(numbers[0], numbers[1], numbers[2], prerelease), given);
  }

  public boolean admits(Version version) {
    for (Interval alternative : alternatives) {
      if (alternative.contains(version)) return true;
    }
    return false;
  }

  /** Returns the {@link Interval#topSeries} of each alternative, with the highest first. */
  public List<String> topSeries() {
    return highestFirst().stream().map(Interval::topSeries).distinct().toList();
  }

  /**
   * How many of the {@link #topSeries} are worth asking for their newest release before the full
   * list of versions is needed. If the newest 3.x does not match "^3", no 3.x does, so the next
   * series may be asked. But if the newest 1.2.x does not match "&lt;1.2.3", an older one still
   * might. So for "^3 || &lt;1.2.3 || ^0.5", the count is 2.
   */
  public int seriesBeforeFullList() {
    Set<String> series = new HashSet<>();
    for (Interval alternative : highestFirst()) {
      series.add(alternative.topSeries());
      if (!alternative.isEndOfOneSeries()) break;
    }
    return series.size();
  }

  private List<Interval> highestFirst() {
    return alternatives.stream().sorted(Comparator.comparing(Interval::high).reversed()).toList();
  }
}
