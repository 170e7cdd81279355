package dev.resolvent.machine.stack;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;

/** The limits on one resolution. */
public final class Limits {
  public static final int LONGEST_SPECIFIER = 65_536;
  static final int MOST_STEPS = 1_000_000;

  /** Each frame may hold a specifier of full length, so this bounds a machine's memory. */
  static final int MOST_FRAMES = 2_048;

  /** A walk up the directories spells out each of them, which takes quadratic time. */
  private static final int DEEPEST_PARENT = 4_096;

  private Limits() {}

  static void checkRequest(String specifier, Url parent) {
    if (specifier.length() > LONGEST_SPECIFIER) {
      checkLength(specifier.length(), specifier, parent.toString());
    }
    if (parent.length() > DEEPEST_PARENT && parent.hasRootedPath()) checkLongParent(parent);
  }

  private static void checkLongParent(Url parent) {
    String path = parent.path();
    long depth = path.chars().filter(c -> c == '/').count() - 1;
    if (depth > DEEPEST_PARENT || path.length() > LONGEST_SPECIFIER) {
      throw new ResolveException(
          LIMIT_EXCEEDED,
          "The path of "
              + Text.quoted(parent.toString())
              + " passes the limit of 4,096 folders or 65,536 characters");
    }
  }

  /** Checks the length of a specifier that is about to be built from {@code template}. */
  public static void checkLength(long length, String template, String origin) {
    if (length > LONGEST_SPECIFIER && !template.regionMatches(true, 0, "data:", 0, 5)) {
      throw exceeded(template, origin, "is longer than the limit of 65,536 characters");
    }
  }

  static ResolveException tooManySteps(String specifier, Url parent) {
    return exceeded(specifier, parent.toString(), "takes more than the limit of 1,000,000 steps");
  }

  static ResolveException tooManyFrames(String specifier, Url parent) {
    return exceeded(specifier, parent.toString(), "nests more than the limit of 2,048 rules");
  }

  private static ResolveException exceeded(String specifier, String origin, String how) {
    return new ResolveException(
        LIMIT_EXCEEDED, "The specifier " + Text.quoted(specifier) + " in " + origin + " " + how);
  }
}
