package dev.resolvent.host.cache;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lists a directory of a host that has nothing but a sorted table of the paths of its files. */
public final class SortedPaths {
  /** An archive may have an entry such as "../a.js", which no URL can reach. */
  private static final Set<String> NO_NAMES = Set.of("", ".", "..");

  private SortedPaths() {}

  /**
   * The names directly beneath a path that is empty or ends in a slash.
   *
   * @param firstFrom gives the table's first path that is not less than its argument, or null
   */
  public static List<String> namesIn(
      String directory, Function<String, @Nullable String> firstFrom) {
    Set<String> names = new LinkedHashSet<>();
    for (String path = firstFrom.apply(directory); path != null && path.startsWith(directory); ) {
      int slash = path.indexOf('/', directory.length());
      names.add(path.substring(directory.length(), slash < 0 ? path.length() : slash));
      // "0" is the character after "/", so "lib0" sorts just behind all that starts with "lib/".
      path = firstFrom.apply(slash < 0 ? path + '\0' : path.substring(0, slash) + "0");
    }
    names.removeAll(NO_NAMES);
    return List.copyOf(names);
  }
}
