package dev.resolvent.manifest.version;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The versions from {@code low} up to, but not including, {@code high}.
 *
 * @param withPrereleases the releases whose prereleases count, because the range names one of them
 */
record Interval(Version low, Version high, Set<Version> withPrereleases) {
  static final Version BOTTOM = new Version(0, 0, 0, List.of("0"));
  static final Version TOP = new Version(Long.MAX_VALUE, 0, 0, List.of());
  static final Interval ALL = new Interval(BOTTOM, TOP, Set.of());

  /**
   * Returns the interval of one comparator, such as "^1.2". Only the first {@code given} numbers of
   * the version were written in the range.
   */
  static Interval of(String operator, Version version, int given) {
    if (given == 0) {
      return operator.equals("<") || operator.equals(">")
          ? new Interval(BOTTOM, BOTTOM, Set.of())
          : ALL;
    }
    Set<Version> named = version.isRelease() ? Set.of() : Set.of(version.release());
    // npm reads ">=0.0.0" as no bound at all.
    Version from = version.equals(BOTTOM.release()) ? BOTTOM : version;
    Version past = given == 3 ? version.successor() : below(version, given);
    return switch (operator) {
      case ">=" -> new Interval(from, TOP, named);
      case ">" -> new Interval(given == 3 ? past : past.release(), TOP, named);
      case "<=" -> new Interval(BOTTOM, past, named);
      case "<" -> new Interval(BOTTOM, given == 3 ? version : version.firstPrerelease(), named);
      case "~", "~>" -> new Interval(from, below(version, Math.min(given, 2)), named);
      case "^" -> {
        int firstNonZero = version.major() > 0 ? 1 : version.minor() > 0 ? 2 : 3;
        yield new Interval(from, below(version, Math.min(given, firstNonZero)), named);
      }
      default -> new Interval(given == 3 ? version : from, past, named);
    };
  }

  /**
   * Returns the upper bound of the versions that share their first {@code fixed} numbers with this
   * one.
   */
  private static Version below(Version version, int fixed) {
    return version.bump(fixed).firstPrerelease();
  }

  Interval and(Interval other) {
    Set<Version> named = new HashSet<>(withPrereleases);
    named.addAll(other.withPrereleases);
    return new Interval(
        low.compareTo(other.low) > 0 ? low : other.low,
        high.compareTo(other.high) < 0 ? high : other.high,
        named);
  }

  boolean contains(Version version) {
    return low.compareTo(version) <= 0
        && version.compareTo(high) < 0
        && (version.isRelease() || withPrereleases.contains(version.release()));
  }

  /**
   * Returns the numbers that the interval's highest versions start with, such as "2" or "2.4". The
   * result is "" if the interval has no upper bound.
   */
  String topSeries() {
    if (high.equals(TOP)) return "";
    if (high.patch() > 0) return high.major() + "." + high.minor();
    if (high.minor() > 0) return high.major() + "." + (high.minor() - 1);
    return String.valueOf(Math.max(0, high.major() - 1));
  }

  /**
   * Whether the interval holds just the releases of its {@link #topSeries} from some version on.
   */
  boolean isEndOfOneSeries() {
    if (high.equals(TOP) || high.patch() > 0 || !withPrereleases.isEmpty()) return false;
    return high.minor() > 0
        ? low.major() == high.major() && low.minor() == high.minor() - 1
        : low.major() == high.major() - 1;
  }
}
