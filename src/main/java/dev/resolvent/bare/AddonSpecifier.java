package dev.resolvent.bare;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A specifier such as "sodium@4.1.0", cut in two.
 *
 * @param location a path, or a package's name and any subpath
 * @param version null unless a whole semantic version follows the last "@"
 */
record AddonSpecifier(String location, @Nullable String version) {
  private static final Pattern VERSION =
      Pattern.compile(
          "(?:(?:0|[1-9][0-9]*+)\\.){2}(?:0|[1-9][0-9]*+)"
              + "(?:-(?<prerelease>[-.0-9A-Za-z]++))?(?:\\+(?<build>[-.0-9A-Za-z]++))?");
  private static final Pattern PADDED_NUMBER = Pattern.compile("(?:^|\\.)0[0-9]++(?:\\.|$)");

  static AddonSpecifier split(String specifier) {
    int at = specifier.lastIndexOf('@');
    return at > 0 && isVersion(specifier.substring(at + 1))
        ? new AddonSpecifier(specifier.substring(0, at), specifier.substring(at + 1))
        : new AddonSpecifier(specifier, null);
  }

  private static boolean isVersion(String text) {
    Matcher version = VERSION.matcher(text);
    if (!version.matches()) return false;
    String prerelease = version.group("prerelease");
    if (hasEmptyIdentifier(prerelease) || hasEmptyIdentifier(version.group("build"))) return false;
    return prerelease == null || !PADDED_NUMBER.matcher(prerelease).find();
  }

  private static boolean hasEmptyIdentifier(@Nullable String identifiers) {
    return identifiers != null && ("." + identifiers + ".").contains("..");
  }
}
