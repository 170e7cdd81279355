package dev.resolvent.style;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.stack.Limits;
import dev.resolvent.machine.stack.StackMachine;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Looks for a style sheet or an asset beside the importing file, then in the load paths, and then
 * as a bundler would: by aliases and in packages. A leading "~" asks for only the last of these.
 *
 * @param names the files that a path may stand for
 * @param loadPaths the directories to search after the importing file's own
 * @param bundlers the rules for aliases and packages, to be tried in turn
 */
record StyleAlgorithm(StyleNames names, List<Url> loadPaths, List<Bundler> bundlers)
    implements Algorithm {
  @Override
  public Machine start(String specifier, Url parent) {
    return start(specifier, pathIn(specifier), parent, true);
  }

  /** Searches for a path, and words errors for the specifier that it has come from. */
  Machine start(String specifier, String path, Url parent, boolean mayBeNearby) {
    Limits.checkLength(specifier.length(), specifier, parent.toString());
    boolean hasTilde = path.startsWith("~");
    boolean isNearby = mayBeNearby && !hasTilde && !path.startsWith("/") && parent.hasRootedPath();
    List<List<Url>> nearby = isNearby ? filesNear(parent, path) : List.of();
    List<Supplier<Machine>> attempts = new ArrayList<>();
    attempts.add(() -> StackMachine.of(specifier, parent, new NearbyFile(specifier, nearby)));
    if (!path.startsWith("./") && !path.startsWith("../")) {
      // "~a" mostly means the package "a", so that is tried before an alias "~a". "~/a" can only
      // be an alias.
      if (hasTilde && !path.startsWith("~/") && path.length() > 1)
        addRequests(attempts, path.substring(1), parent);
      addRequests(attempts, path, parent);
    }
    return new StyleSearch(specifier, parent, attempts);
  }

  private List<List<Url>> filesNear(Url parent, String path) {
    List<List<Url>> groups = new ArrayList<>();
    for (List<String> group : names.of(path)) groups.add(filesIn(parent.directory(), group));
    for (Url directory : loadPaths) {
      for (List<String> group : names.inLoadPath(path)) groups.add(filesIn(directory, group));
    }
    return groups;
  }

  private static List<Url> filesIn(Url directory, List<String> paths) {
    return paths.stream()
        .map(path -> FilePaths.resolve(directory, "./" + path))
        .filter(file -> !file.isDirectory())
        .toList();
  }

  private void addRequests(List<Supplier<Machine>> attempts, String path, Url parent) {
    // The path itself may be an alias, a package, or a key of a package's exports.
    List<String> requests = new ArrayList<>();
    names.of(path).forEach(requests::addAll);
    if (!requests.contains(path)) requests.add(0, path);
    for (Bundler bundler : bundlers) {
      for (String request : requests) attempts.add(() -> bundler.start(request, parent));
    }
  }

  /** A specifier is a URL, whose query and fragment are no part of a file's name. */
  static String pathIn(String specifier) {
    int end = 0;
    while (end < specifier.length()
        && specifier.charAt(end) != '?'
        && (end == 0 || specifier.charAt(end) != '#')) end++;
    return PercentEncoding.decode(specifier.substring(0, end));
  }

  @Override
  public Url cacheKey(Url parent) {
    return bundlers.get(0).cacheKey(parent);
  }
}
