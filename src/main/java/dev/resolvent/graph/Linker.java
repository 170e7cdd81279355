package dev.resolvent.graph;

import dev.resolvent.scan.ScanResult;
import dev.resolvent.url.Url;
import java.util.List;

/**
 * Decides where the imports and references of each module lead, for a graph whose rules differ from
 * module to module. A {@code Project} builds its graph with one.
 *
 * <pre>{@code
 * ModuleGraph graph = ModuleGraph.linkedBy(linker).build(host, List.of(main));
 * }</pre>
 *
 * <p>Its methods may block, and are called on any thread.
 */
public interface Linker {
  /**
   * The edges that leave a module, in the order in which the graph is to list them. One import or
   * reference may have several, as a glob has, or none.
   */
  List<ImportEdge> link(Url module, ScanResult scan);

  /** Whether a compiler removes an import, so that it loads nothing when the module runs. */
  default boolean isErased(ImportEdge edge) {
    return edge.source().isTypeOnly();
  }
}
