package dev.resolvent.project.files;

import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A folder as Git sees it.
 *
 * @param path its names from the top of the working tree
 * @param rules those of its own .gitignore and of the ones above it
 * @param repository null outside a repository
 * @param isExcluded whether a rule excludes the folder, so that only its tracked files count
 */
record GitFolder(
    Url url,
    List<String> path,
    GitIgnore rules,
    @Nullable GitRepository repository,
    boolean isExcluded) {
  /** The root of the repository around a directory, or else of its package, or else itself. */
  static GitFolder topAbove(ProjectFiles files, Url directory) {
    Url nearestPackage = null;
    for (Url at = directory; at != null; at = at.parent()) {
      if (GitRepository.isAt(files, at)) return top(files, at, new GitRepository(files, at));
      if (nearestPackage == null && files.has(PackageFile.urlIn(at))) nearestPackage = at;
    }
    return top(files, nearestPackage == null ? directory : nearestPackage, null);
  }

  static GitFolder top(ProjectFiles files, Url url, @Nullable GitRepository repository) {
    GitIgnore excludes = repository == null ? GitIgnore.NONE : repository.excludes();
    return new GitFolder(url, List.of(), withOwnRules(files, url, excludes, 0), repository, false);
  }

  /** The names that lead from this folder to something beneath it. */
  List<String> namesTo(Url place) {
    String rest = Paths.withoutFinalSlash(Paths.between(url, place));
    return rest.isEmpty() ? List.of() : List.of(rest.split("/", -1));
  }

  /** A nested repository has its own rules, and those around it do not reach in. */
  GitFolder enter(ProjectFiles files, String name) {
    Url inner = ProjectFiles.child(url, name).asDirectory();
    if (GitRepository.isAt(files, inner)) return top(files, inner, new GitRepository(files, inner));
    GitIgnore innerRules = withOwnRules(files, inner, rules, path.size() + 1);
    return new GitFolder(inner, pathOf(name), innerRules, repository, excludes(name, true));
  }

  private static GitIgnore withOwnRules(ProjectFiles files, Url url, GitIgnore outer, int depth) {
    Url file = url.resolve(".gitignore");
    // A folder that cannot be searched is one fault, which listing it reports.
    return files.has(file) ? new GitIgnore(outer, depth, files.text(file)) : outer;
  }

  boolean excludes(String name, boolean isDirectory) {
    return isExcluded || rules.excludes(pathOf(name), isDirectory);
  }

  /** What Git tracks is never ignored, whatever the rules say. */
  boolean ignores(String name, boolean isDirectory) {
    return excludes(name, isDirectory) && (repository == null || !repository.tracks(pathOf(name)));
  }

  private List<String> pathOf(String name) {
    List<String> longer = new ArrayList<>(path);
    longer.add(name);
    return longer;
  }
}
