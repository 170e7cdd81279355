package dev.resolvent.project.files;

import dev.resolvent.url.Url;
import dev.resolvent.url.path.Globs;
import java.util.List;

/**
 * The patterns that a check passes over. Each is matched against specifiers and against importing
 * files.
 */
public final class IgnorePatterns {
  private final List<String> patterns;
  private final PathNames names;

  public IgnorePatterns(List<String> patterns, PathNames names) {
    this.patterns = patterns;
    this.names = names;
  }

  /** A pattern covers the subpaths of what it matches. */
  public boolean hasSpecifier(String specifier) {
    for (String pattern : patterns) {
      if (pattern.equals(specifier)
          || Globs.matches(pattern, specifier)
          || Globs.matches(pattern + "/*", specifier)) return true;
    }
    return false;
  }

  /** A pattern is a path from the project's directory, and covers all that is beneath it. */
  public boolean hasFile(Url file) {
    for (String pattern : patterns) {
      String path = pattern.replaceAll("^\\./|/$", "");
      List<String> segments = List.of((path + "/**").split("/", -1));
      List<String> written = List.of(names.of(file).split("/", -1));
      if (Globs.matchesPath(segments, written)) return true;
      if (path.startsWith("*") && Globs.matches(path, written.get(written.size() - 1))) return true;
    }
    return false;
  }
}
