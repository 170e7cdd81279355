package dev.resolvent.jspm;

/** What may be written into a package's URL, so that it stays one name there. */
final class PackageNames {
  /** As on npm. */
  private static final int LONGEST = 214;

  private PackageNames() {}

  static boolean isPackage(String name) {
    if (!name.startsWith("@")) return isWord(name);
    int slash = name.indexOf('/');
    return slash > 0 && isWord(name.substring(1, slash)) && isWord(name.substring(slash + 1));
  }

  /** Whether the text can be a scope, an unscoped name, a version or a dist-tag. */
  static boolean isWord(String text) {
    if (text.isEmpty() || text.length() > LONGEST || text.startsWith(".")) return false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 'z' && c != '~') return false;
      if (!Character.isLetterOrDigit(c) && "-._~+!*'()".indexOf(c) < 0) return false;
    }
    return true;
  }
}
