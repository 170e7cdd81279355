package dev.resolvent.host.cache;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;

/** Sees directories in a sorted table of file paths. */
public final class Directories {
  private Directories() {}

  /**
   * The names directly beneath a path that is empty or ends in a slash; empty if there are none.
   */
  public static Optional<List<String>> namesIn(NavigableMap<String, ?> files, String directory) {
    Set<String> names = new LinkedHashSet<>();
    for (String path = files.ceilingKey(directory); path != null && path.startsWith(directory); ) {
      int slash = path.indexOf('/', directory.length());
      names.add(path.substring(directory.length(), slash < 0 ? path.length() : slash));
      // "0" follows "/", so this skips all that lies in a subdirectory.
      path = slash < 0 ? files.higherKey(path) : files.ceilingKey(path.substring(0, slash) + "0");
    }
    return names.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(names));
  }
}
