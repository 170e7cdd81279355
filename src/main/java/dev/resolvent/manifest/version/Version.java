package dev.resolvent.manifest.version;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A semantic version, without the build metadata that plays no part in its order.
 *
 * @param prerelease its identifiers; none for a release
 */
public record Version(long major, long minor, long patch, List<String> prerelease)
    implements Comparable<Version> {
  static final String NUMBER = "[0-9]{1,16}";
  static final String SUFFIXES =
      "(?:-?([0-9A-Za-z-]++(?:\\.[0-9A-Za-z-]++)*+))?(?:\\+[0-9A-Za-z.-]++)?";

  private static final int LONGEST = 256;
  private static final Pattern FORM =
      Pattern.compile("v?(" + NUMBER + ")\\.(" + NUMBER + ")\\.(" + NUMBER + "+)" + SUFFIXES);

  /** Null if the text is no version. A leading "v" is allowed. */
  public static @Nullable Version parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (text.length() > LONGEST || !parts.matches()) return null;
    return new Version(
        Long.parseLong(parts.group(1)),
        Long.parseLong(parts.group(2)),
        Long.parseLong(parts.group(3)),
        identifiers(parts.group(4)));
  }

  /** The highest of the texts that is a version and passes a test, as it was written; or null. */
  public static @Nullable String highest(List<String> texts, Predicate<Version> test) {
    String written = null;
    Version highest = null;
    for (String text : texts) {
      Version version = parse(text);
      if (version != null
          && test.test(version)
          && (highest == null || version.compareTo(highest) > 0)) {
        highest = version;
        written = text;
      }
    }
    return written;
  }

  static List<String> identifiers(@Nullable String prerelease) {
    return prerelease == null ? List.of() : List.of(prerelease.split("\\.", -1));
  }

  public boolean isRelease() {
    return prerelease.isEmpty();
  }

  Version release() {
    return new Version(major, minor, patch, List.of());
  }

  /** The lowest version with these three numbers. */
  Version firstPrerelease() {
    return new Version(major, minor, patch, List.of("0"));
  }

  /** The lowest version above this one. */
  Version successor() {
    if (isRelease()) return bump(3).firstPrerelease();
    List<String> longer = new ArrayList<>(prerelease);
    longer.add("0");
    return new Version(major, minor, patch, longer);
  }

  /** The next release that differs in the first, second or third number. */
  Version bump(int place) {
    return switch (place) {
      case 1 -> new Version(major + 1, 0, 0, List.of());
      case 2 -> new Version(major, minor + 1, 0, List.of());
      default -> new Version(major, minor, patch + 1, List.of());
    };
  }

  @Override
  public int compareTo(Version other) {
    if (major != other.major) return Long.compare(major, other.major);
    if (minor != other.minor) return Long.compare(minor, other.minor);
    if (patch != other.patch) return Long.compare(patch, other.patch);
    if (isRelease() || other.isRelease()) return Boolean.compare(isRelease(), other.isRelease());
    for (int i = 0; i < Math.min(prerelease.size(), other.prerelease.size()); i++) {
      int order = compare(prerelease.get(i), other.prerelease.get(i));
      if (order != 0) return order;
    }
    return Integer.compare(prerelease.size(), other.prerelease.size());
  }

  /**
   * Orders two prerelease identifiers. Numbers come before words; numbers are compared by value,
   * and words by their characters.
   */
  private static int compare(String left, String right) {
    if (isNumber(left) != isNumber(right)) return isNumber(left) ? -1 : 1;
    return isNumber(left)
        ? new BigInteger(left).compareTo(new BigInteger(right))
        : left.compareTo(right);
  }

  private static boolean isNumber(String identifier) {
    return identifier.chars().allMatch(Character::isDigit);
  }
}
