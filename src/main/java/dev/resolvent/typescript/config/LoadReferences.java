package dev.resolvent.typescript.config;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * Loads a project and all that it references, in the order in which the language server tries them:
 * first the references of a project, and then those of each reference in turn. Each project is
 * loaded once, so a cycle ends.
 */
final class LoadReferences extends ConfigFrame<ProjectGraph> {
  private static final int MOST_WARNINGS = 100;

  private final Url root;
  private final List<TsProject> projects = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<Url> seen = new HashSet<>();
  private final Deque<TsProject> unexplored = new ArrayDeque<>();

  LoadReferences(Url root, ConfigLoader loader) {
    super(loader);
    this.root = root;
  }

  /**
   * The root is loaded again here, so that a resolver forgets this graph when the root's tsconfig
   * changes.
   */
  @Override
  protected Move start() {
    return loadNext(root, List.of(root).iterator(), 0);
  }

  /** The projects from {@code firstNew} on are those that this referrer has added so far. */
  private Move loadNext(Url referrer, Iterator<Url> references, int firstNew) {
    while (references.hasNext()) {
      Url url = references.next();
      if (!seen.add(url)) continue;
      return loadProject(
          url,
          project -> {
            add(referrer, url, project);
            return loadNext(referrer, references, firstNew);
          });
    }
    for (int i = projects.size() - 1; i >= firstNew; i--) unexplored.push(projects.get(i));
    return exploreNext();
  }

  private void add(Url referrer, Url url, Outcome<TsProject> project) {
    if (project.isFound()) {
      projects.add(project.value());
    } else if (warnings.size() < MOST_WARNINGS) {
      warnings.add(referrer + " references " + url + ", which does not exist");
    }
  }

  private Move exploreNext() {
    while (!unexplored.isEmpty()) {
      TsProject referrer = unexplored.pop();
      // With nothing to load, loadNext would call this method again at once, and many such
      // projects in a row would overflow the stack.
      if (seen.containsAll(referrer.references())) continue;
      return loadNext(referrer.url(), referrer.references().iterator(), projects.size());
    }
    return finish(new ProjectGraph(root, projects, warnings));
  }

  @Override
  protected String rule() {
    return "references";
  }
}
