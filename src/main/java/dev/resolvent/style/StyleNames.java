package dev.resolvent.style;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files that a path in a style sheet may stand for, in the order in which they are tried. The
 * names in one group rank alike, so that at most one of them may exist.
 */
enum StyleNames {
  EXACT,
  CSS,
  LESS,
  SASS_USE,
  SASS_IMPORT;

  private static final List<String> SASS_EXTENSIONS = List.of(".scss", ".sass", ".css");

  /** What Less takes for an extension. */
  private static final Pattern LESS_EXTENSION = Pattern.compile("\\.[a-z]*+$");

  List<List<String>> of(String path) {
    return switch (this) {
      case EXACT -> inTurn(path);
      case CSS -> css(path);
      case LESS -> less(path);
      case SASS_USE -> sass(path, false);
      case SASS_IMPORT -> sass(path, true);
    };
  }

  /**
   * Only the compiler looks in its load paths, so the names that bundlers add do not count there.
   */
  List<List<String>> inLoadPath(String path) {
    return this == LESS ? less(path).subList(0, 1) : of(path);
  }

  private static List<List<String>> css(String path) {
    return path.endsWith(".css") ? inTurn(path) : inTurn(path, path + ".css", path + "/index.css");
  }

  /** Less itself knows only the first name. The others are those of Vite and less-loader. */
  private static List<List<String>> less(String path) {
    if (path.endsWith(".less") || path.endsWith(".css")) return inTurn(path);
    return LESS_EXTENSION.matcher(path).find()
        ? inTurn(path, path + ".less", path + ".css", path + "/index.less")
        : inTurn(path + ".less", path + ".css", path + "/index.less");
  }

  private static List<List<String>> inTurn(String... names) {
    return Stream.of(names).map(List::of).toList();
  }

  /** Only the import rule sees files that are named like "a.import.scss", and it prefers them. */
  private static List<List<String>> sass(String path, boolean isImport) {
    List<List<String>> groups = new ArrayList<>();
    for (String extension : SASS_EXTENSIONS) {
      if (!path.endsWith(extension)) continue;
      String stem = path.substring(0, path.length() - extension.length());
      if (isImport) groups.add(withPartials(stem + ".import", extension));
      groups.add(withPartials(stem, extension));
      return groups;
    }
    for (String stem :
        path.endsWith("/") ? List.of(path + "index") : List.of(path, path + "/index")) {
      for (String name : isImport ? List.of(stem + ".import", stem) : List.of(stem)) {
        groups.add(withPartials(name, ".scss", ".sass"));
        groups.add(withPartials(name, ".css"));
      }
    }
    return groups;
  }

  private static List<String> withPartials(String stem, String... extensions) {
    int name = stem.lastIndexOf('/') + 1;
    List<String> names = new ArrayList<>();
    for (String extension : extensions) {
      names.add(stem + extension);
      names.add(stem.substring(0, name) + "_" + stem.substring(name) + extension);
    }
    return names;
  }
}
