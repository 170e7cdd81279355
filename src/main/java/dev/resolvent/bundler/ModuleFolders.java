package dev.resolvent.bundler;

import dev.resolvent.typescript.path.Paths;
import java.util.ArrayList;
import java.util.List;

/**
 * A group of entries in the {@code modules} option: one absolute path, or a run of names such as
 * "node_modules". All the names of a run are tried in one directory before the search goes up.
 *
 * @param paths the one absolute path, or the names
 * @param isAbsolute which of the two it is
 */
record ModuleFolders(List<String> paths, boolean isAbsolute) {
  static List<ModuleFolders> of(List<String> modules) {
    List<ModuleFolders> groups = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String written : modules) {
      String path = ModuleRequest.withoutFileScheme(written);
      String directory = path.endsWith("/") ? path : path + "/";
      if (Paths.isRooted(path)) {
        if (!names.isEmpty()) groups.add(new ModuleFolders(List.copyOf(names), false));
        names.clear();
        groups.add(new ModuleFolders(List.of(directory), true));
      } else {
        names.add(directory);
      }
    }
    if (!names.isEmpty()) groups.add(new ModuleFolders(List.copyOf(names), false));
    return List.copyOf(groups);
  }
}
