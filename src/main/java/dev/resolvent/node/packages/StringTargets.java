package dev.resolvent.node.packages;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.List;

/** Checks one string target and what its "*" matched, so that neither leaves the package. */
public final class StringTargets {
  public static final String FORBIDDEN = "has a '.', '..' or 'node_modules' segment";

  private StringTargets() {}

  static Target resolve(
      String target, KeyMatch match, Url manifest, boolean isImports, List<String> conditions) {
    String captured = match.captured();
    boolean isOpenEnded =
        match.key().endsWith("*")
            && target.endsWith("*")
            && target.indexOf('*') == target.length() - 1;
    if (!target.startsWith("./")) {
      boolean namesPackage =
          !target.startsWith("/") && !target.startsWith("../") && Url.tryParse(target) == null;
      if (isImports && namesPackage) {
        return new Target.Dependency(KeyMatch.substitute(target, captured, manifest), isOpenEnded);
      }
      return new Target.Invalid(
          target,
          manifest,
          isImports
              ? "is no package name and does not start with './'"
              : "does not start with './'");
    }
    if (hasForbiddenSegment(target, 2)) return new Target.Invalid(target, manifest, FORBIDDEN);
    Url url = manifest.resolve(KeyMatch.substitute(target, null, manifest));
    // The URL parser drops tabs and newlines, which can turn a harmless segment into "..".
    if (!url.isWithin(manifest.directory())) {
      return new Target.Invalid(target, manifest, "leaves its package");
    }
    if (captured == null) return new Target.Location(url, conditions);
    Url filled = manifest.resolve(KeyMatch.substitute(target, captured, manifest));
    if (hasForbiddenSegment(captured, 0) || !filled.isWithin(manifest.directory())) {
      throw new ResolveException(
          INVALID_MODULE_SPECIFIER,
          "The text "
              + Text.quoted(captured)
              + " that matches a pattern in "
              + manifest
              + " "
              + FORBIDDEN);
    }
    return new Target.Location(filled, conditions, isOpenEnded);
  }

  public static boolean hasForbiddenSegment(String path, int from) {
    int start = from;
    for (int end = from; end <= path.length(); end++) {
      if (end < path.length() && path.charAt(end) != '/' && path.charAt(end) != '\\') continue;
      if (end > start && ".%nN".indexOf(path.charAt(start)) >= 0) {
        String segment = PercentEncoding.decode(path.substring(start, end));
        if (segment.equals(".")
            || segment.equals("..")
            || segment.equalsIgnoreCase("node_modules")) {
          return true;
        }
      }
      start = end + 1;
    }
    return false;
  }
}
