package dev.resolvent.pack.jvm;

import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import dev.resolvent.url.path.Globs;
import java.util.List;

/** Finds the files that a pattern adds to a pack. */
final class Inclusions {
  private Inclusions() {}

  /**
   * A pattern is a path from the directory, and a folder stands for all that is in it. A wildcard
   * matches neither node_modules nor a name that starts with a dot.
   */
  static List<Url> matching(String pattern, Url directory, PackageFolders folders) {
    Url named = FilePaths.resolve(directory, pattern);
    if (folders.isFile(named)) return List.of(named);
    if (folders.isDirectory(named))
      return folders.filesIn(
          named.asDirectory(), name -> !PackageFolders.isHiddenOrInstalled(name));

    int wildcard = 0;
    while (wildcard < pattern.length() && "*?[".indexOf(pattern.charAt(wildcard)) < 0) wildcard++;
    int cut = pattern.lastIndexOf('/', wildcard) + 1;
    Url folder = cut == 0 ? directory : FilePaths.resolve(directory, pattern.substring(0, cut));
    if (wildcard == pattern.length() || !folders.isDirectory(folder)) return List.of();
    List<String> segments = Globs.segments("/" + pattern.substring(cut));
    return folders
        .filesIn(
            folder, name -> !PackageFolders.isHiddenOrInstalled(name) || segments.contains(name))
        .stream()
        .filter(
            file ->
                Globs.matchesPath(segments, List.of(Paths.between(folder, file).split("/", -1))))
        .toList();
  }
}
