package dev.resolvent.subpath.match;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.LazyException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;

/**
 * A bare specifier, cut after its package name.
 *
 * @param name such as "preact" or "@babel/core"
 * @param subpath "." or "./" and the rest
 */
public record PackageSpecifier(String name, String subpath) {
  /** Cuts a specifier, and throws if Node.js and Bare would refuse the name. */
  public static PackageSpecifier parse(String specifier, Url parent) {
    PackageSpecifier parsed = split(specifier);
    if (!parsed.isValid()) throw invalid(specifier, parent);
    return parsed;
  }

  /** Whether Node.js and Bare accept the name. */
  public boolean isValid() {
    return !name.startsWith(".")
        && name.indexOf('\\') < 0
        && name.indexOf('%') < 0
        && (!name.startsWith("@") || name.indexOf('/') >= 0);
  }

  /** Cuts a specifier at its first slash, or at its second if it starts with "@". */
  public static PackageSpecifier split(String specifier) {
    int end = specifier.indexOf('/');
    if (end >= 0 && specifier.startsWith("@")) end = specifier.indexOf('/', end + 1);
    if (end < 0) return new PackageSpecifier(specifier, ".");
    return new PackageSpecifier(specifier.substring(0, end), ".".concat(specifier.substring(end)));
  }

  public static ResolveException invalid(String specifier, Url parent) {
    return LazyException.about(
        INVALID_MODULE_SPECIFIER, Text.quoted(specifier), parent, " is not a valid package name");
  }

  /** Whether a specifier is "." or "..", or starts with "/", "./" or "../". */
  public static boolean isPath(String specifier) {
    int dots = 0;
    while (dots < 2 && dots < specifier.length() && specifier.charAt(dots) == '.') dots++;
    return dots == specifier.length() ? dots > 0 : specifier.charAt(dots) == '/';
  }

  public boolean isMain() {
    return subpath.equals(".");
  }
}
