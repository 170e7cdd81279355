package dev.resolvent.pack.bundle;

import dev.resolvent.bare.BareRuntime;
import dev.resolvent.bare.runtime.WalkRules;
import dev.resolvent.graph.BareGraph;
import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.url.Url;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the graph for a bundle. bare-pack knows each file by the path that leads to it, while Bare
 * itself follows symbolic links. Mostly the two differ only in names, and then bare-pack's are
 * kept. But in pnpm's layout, a package finds its own dependencies only from its real path, and
 * from the link it finds none or the wrong version. There the bundle has the real paths.
 */
public final class BundleGraphs {
  /** Packages that link to each other have endless paths, which are not worth following. */
  private static final int MOST_PATHS_TO_A_FILE = 16;

  private final BareRuntime runtime;
  private final Host host;
  private final Map<Url, Integer> pathsTo = new HashMap<>();
  private boolean hasLinks;
  private boolean isEndless;

  private BundleGraphs(BareRuntime runtime, Host host) {
    this.runtime = runtime;
    this.host = host;
  }

  public static BareGraph find(BareRuntime runtime, Host host, List<Url> entries) {
    return WalkRules.of(runtime.rulesFor("import")).followsSymlinks()
        ? new BundleGraphs(runtime, host).choose(entries)
        : BareGraph.of(runtime, host, entries);
  }

  private BareGraph choose(List<Url> entries) {
    for (Url entry : entries) note(entry);
    ModuleGraph.Builder bounds =
        ModuleGraph.builder(runtime.rulesFor("import"))
            .follow(
                file -> {
                  note(file);
                  return !isEndless;
                });
    BareGraph asLinked = BareGraph.of(runtime.preservingSymlinks(), host, entries, bounds);
    if (!hasLinks) return asLinked;
    BareGraph real = BareGraph.of(runtime, host, entries.stream().map(this::realPath).toList());
    if (isEndless) return real;
    // A linked folder may rely on packages that are installed only where it is linked to.
    if (real.errors().size() > asLinked.errors().size()) return asLinked;
    return realImportsOf(asLinked).equals(realImportsOf(real)) ? asLinked : real;
  }

  private void note(Url file) {
    Url real = realPath(file);
    hasLinks |= !real.equals(file);
    isEndless |= pathsTo.merge(real, 1, Integer::sum) > MOST_PATHS_TO_A_FILE;
  }

  /** Each pair of an importer and a file that it leads to. */
  private Set<List<Url>> realImportsOf(BareGraph graph) {
    Set<List<Url>> pairs = new HashSet<>();
    for (GraphModule module : graph.modules().modules()) {
      for (ImportEdge edge : module.edges())
        edge.target().ifPresent(file -> pairs.add(List.of(realPath(module.url()), realPath(file))));
    }
    return pairs;
  }

  private Url realPath(Url url) {
    return url.hasRootedPath() ? HostFailures.asking(url, () -> host.realPath(url)) : url;
  }
}
