package dev.resolvent.project;

import static java.util.Objects.requireNonNull;

import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.graph.shape.Cycles;
import dev.resolvent.project.Problem.Kind;
import dev.resolvent.project.Problem.Severity;
import dev.resolvent.project.Problem.Verdict;
import dev.resolvent.project.files.IgnorePatterns;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Finds the cycles among a project's own modules that are followed while those modules load. */
final class LoadCycles {
  private static final int MOST_NAMED = 12;

  private final ModuleGraph graph;
  private final List<GraphModule> modules;
  private final Map<Url, Integer> positions = new HashMap<>();

  LoadCycles(ModuleGraph graph, List<GraphModule> checked) {
    this.graph = graph;
    this.modules = checked.stream().filter(module -> !Paths.isInNodeModules(module.url())).toList();
    for (GraphModule module : modules) positions.put(module.url(), positions.size());
  }

  /**
   * One problem for each group of modules that reach each other, at the first import of its
   * shortest cycle.
   */
  List<Problem> problems(IgnorePatterns ignored, PathNames names) {
    List<List<ImportEdge>> loads =
        modules.stream()
            .map(
                module ->
                    module.edges().stream()
                        .filter(
                            edge -> loads(edge) && !ignored.hasSpecifier(edge.source().specifier()))
                        .toList())
            .toList();
    int[][] successors =
        loads.stream()
            .map(edges -> edges.stream().mapToInt(this::positionOfTarget).toArray())
            .toArray(int[][]::new);
    List<Problem> problems = new ArrayList<>();
    for (List<Integer> group : Cycles.groups(successors)) {
      List<Integer> ring = Cycles.shortestIn(group, successors);
      int second = ring.get(1 % ring.size());
      ImportEdge first =
          loads.get(ring.get(0)).stream()
              .filter(edge -> positionOfTarget(edge) == second)
              .findFirst()
              .orElseThrow();
      problems.add(new Problem(first.importer(), first, verdict(ring, group.size(), names), names));
    }
    return problems;
  }

  private boolean loads(ImportEdge edge) {
    ScannedImport source = edge.source();
    if (!edge.isImport() || source.kind() == ScannedImport.Kind.DYNAMIC || source.isDeferred())
      return false;

    Url target = edge.target().orElse(null);
    // A query such as "?raw" asks for the file's text or its URL, and runs nothing.
    return target != null
        && positions.containsKey(target)
        && edge.resolution().orElseThrow().url().query() == null
        && !graph.isErased(edge);
  }

  private int positionOfTarget(ImportEdge edge) {
    return requireNonNull(positions.get(edge.target().orElseThrow()));
  }

  private Verdict verdict(List<Integer> ring, int members, PathNames names) {
    StringJoiner route = new StringJoiner(" → ");
    ring.stream()
        .limit(MOST_NAMED)
        .forEach(position -> route.add(names.of(modules.get(position).url())));
    if (ring.size() > MOST_NAMED) route.add("...");
    route.add(names.of(modules.get(ring.get(0)).url()));
    String others =
        members > ring.size() ? " In all, " + members + " modules are in cycles with these." : "";
    return new Verdict(
        Kind.IMPORT_CYCLE,
        Severity.ERROR,
        null,
        "This import starts a cycle: " + route + "." + others,
        "Move what they share into a module of its own, or load one of them with import().");
  }
}
