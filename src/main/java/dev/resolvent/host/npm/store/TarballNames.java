package dev.resolvent.host.npm.store;

import dev.resolvent.host.failure.LimitException;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Decides under which name npm unpacks each file of a tarball, if it does at all. */
final class TarballNames {
  private static final String GIT_IGNORE = ".gitignore";
  private static final String NPM_IGNORE = ".npmignore";

  private final Set<String> files = new HashSet<>();
  private final Set<String> directories = new HashSet<>();
  private final Set<String> npmIgnores = new HashSet<>();
  private long characters;

  /** The path of the next file within its package, or null if the file is left out. */
  @Nullable String place(String written) throws LimitException {
    if (written.length() > PackageLimits.PATH_CHARACTERS)
      throw new LimitException(
          "one of its names is longer than", PackageLimits.PATH_CHARACTERS, "characters");
    String path = withinPackage(written);
    if (path == null) return null;
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    String name = path.substring(folder.length());
    if (name.equals(NPM_IGNORE)) npmIgnores.add(path);
    if (name.equals(GIT_IGNORE)) {
      path = folder + NPM_IGNORE;
      if (npmIgnores.contains(path)) return null;
    }
    // A file replaces a file, but of a file and a directory with one name the first stays.
    if (directories.contains(path + "/") || !makeDirectory(folder)) return null;
    count(path);
    files.add(path);
    return path;
  }

  /**
   * Drops the first folder, which is "package" by custom, and any slash or drive that would make
   * the rest absolute.
   */
  private static @Nullable String withinPackage(String written) {
    int slash = written.indexOf('/');
    if (slash < 0) return null;
    String rest = written.substring(slash + 1);
    if (rest.contains("..") && ("/" + rest.replace('\\', '/') + "/").contains("/../")) return null;
    int start = 0;
    while (start < rest.length()) {
      char first = rest.charAt(start);
      if (first == '/' || first == '\\') start++;
      else if (first < 128 && Character.isLetter(first) && rest.startsWith(":", start + 1))
        start += 2;
      else break;
    }
    StringJoiner path = new StringJoiner("/");
    for (String name : rest.substring(start).split("/", -1)) {
      if (name.equals("..")) return null;
      if (!name.isEmpty() && !name.equals(".")) path.add(name);
    }
    return path.length() == 0 ? null : path.toString();
  }

  /** Returns false if a file is in the way. */
  private boolean makeDirectory(String folder) throws LimitException {
    if (directories.contains(folder)) return true;
    for (int end = folder.indexOf('/'); end >= 0; end = folder.indexOf('/', end + 1)) {
      if (files.contains(folder.substring(0, end))) return false;
      String above = folder.substring(0, end + 1);
      if (directories.add(above)) count(above);
    }
    return true;
  }

  private void count(String path) throws LimitException {
    characters += path.length();
    if (characters > PackageLimits.ALL_PATH_CHARACTERS)
      throw new LimitException(
          "its names are longer in all than", PackageLimits.ALL_PATH_CHARACTERS, "characters");
  }
}
