package dev.resolvent.style;

import java.util.ArrayList;
import java.util.List;

/** The files that a path in a style sheet may stand for, in the order in which they are tried. */
final class StyleNames {
  private static final List<String> SASS_EXTENSIONS = List.of(".scss", ".sass", ".css");

  private StyleNames() {}

  static List<String> css(String path) {
    return path.endsWith(".css")
        ? List.of(path)
        : List.of(path, path + ".css", path + "/index.css");
  }

  static List<String> less(String path) {
    if (path.endsWith(".less") || path.endsWith(".css")) return List.of(path);
    return List.of(path + ".less", path, path + ".css", path + "/index.less");
  }

  /** Only the import rule sees files that are named like "a.import.scss", and it prefers them. */
  static List<String> sass(String path, boolean isImport) {
    List<String> names = new ArrayList<>();
    for (String extension : SASS_EXTENSIONS) {
      if (path.endsWith(extension)) {
        addPartials(
            names,
            path.substring(0, path.length() - extension.length()),
            List.of(extension),
            isImport);
        return names;
      }
    }
    if (!path.endsWith("/")) addPartials(names, path, SASS_EXTENSIONS, isImport);
    addPartials(names, path + (path.endsWith("/") ? "index" : "/index"), SASS_EXTENSIONS, isImport);
    return names;
  }

  private static void addPartials(
      List<String> names, String stem, List<String> extensions, boolean isImport) {
    if (isImport) addPartials(names, stem + ".import", extensions, false);
    int name = stem.lastIndexOf('/') + 1;
    for (String extension : extensions) {
      if (!stem.startsWith("_", name))
        names.add(stem.substring(0, name) + "_" + stem.substring(name) + extension);
      names.add(stem + extension);
    }
  }
}
