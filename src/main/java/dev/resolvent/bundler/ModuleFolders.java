package dev.resolvent.bundler;

import dev.resolvent.typescript.path.Paths;
import java.util.ArrayList;
import java.util.List;

/**
 * One stretch of the {@code modules} option: an absolute path, or names that follow each other.
 * Such names are all tried in one directory before the search goes up.
 *
 * @param paths the one absolute path, or the names
 * @param isAbsolute which of the two it is
 */
record ModuleFolders(List<String> paths, boolean isAbsolute) {
  static List<ModuleFolders> of(List<String> modules) {
    List<ModuleFolders> stretches = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String written : modules) {
      String path = ModuleRequest.withoutFileScheme(written);
      String directory = path.endsWith("/") ? path : path + "/";
      if (Paths.isRooted(path)) {
        if (!names.isEmpty()) stretches.add(new ModuleFolders(List.copyOf(names), false));
        names.clear();
        stretches.add(new ModuleFolders(List.of(directory), true));
      } else {
        names.add(directory);
      }
    }
    if (!names.isEmpty()) stretches.add(new ModuleFolders(List.copyOf(names), false));
    return List.copyOf(stretches);
  }
}
