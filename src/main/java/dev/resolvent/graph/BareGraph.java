package dev.resolvent.graph;

import static java.util.Objects.requireNonNull;

import dev.resolvent.bare.BareRuntime;
import dev.resolvent.bare.runtime.WalkRules;
import dev.resolvent.host.Host;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * All that Bare needs in order to run some entries, as bare-module-traverse 2.4.4 finds it. It is
 * immutable.
 *
 * <pre>{@code
 * BareGraph graph = BareGraph.of(BareRuntime.create().forHosts("linux-x64"), DiskHost.create(), List.of(main));
 * graph.errors().forEach(System.out::println);
 * for (BareFile file : graph.files()) System.out.println(file.url() + " " + file.resolutions());
 * }</pre>
 */
public final class BareGraph {
  private final ModuleGraph modules;
  private final List<BareFile> files;
  private final List<Url> addons;
  private final List<Url> assets;

  BareGraph(ModuleGraph modules, List<BareFile> files, Set<Url> addons, Set<Url> assets) {
    Comparator<Url> order = Comparator.comparing(Url::toString);
    this.modules = modules;
    this.files = files.stream().sorted(Comparator.comparing(BareFile::url, order)).toList();
    this.addons = addons.stream().sorted(order).toList();
    this.assets = assets.stream().sorted(order).toList();
  }

  /**
   * Walks from the entries, on the caller's thread. Pass their real paths, unless the runtime
   * preserves symbolic links. The host must be able to {@link Host#list list} a directory of
   * assets.
   *
   * @throws ResolveException with {@code LIMIT_EXCEEDED} beyond a million files
   */
  public static BareGraph of(BareRuntime runtime, Host host, List<Url> entries) {
    return of(runtime, host, entries, ModuleGraph.builder(runtime.rulesFor("import")));
  }

  /**
   * The same, with the limit, the boundaries and the progress listener of a builder. If that has a
   * {@link Linker}, the linker's edges are added to Bare's, and what they lead to is walked too.
   */
  public static BareGraph of(
      BareRuntime runtime, Host host, List<Url> entries, ModuleGraph.Builder bounds) {
    WalkRules rules = WalkRules.of(runtime.rulesFor("import"));
    return new BareWalk(rules, requireNonNull(host, "host"), entries, bounds.options()).walk();
  }

  /**
   * The modules, addons and assets, with the edges between them. An import has an edge for each of
   * its results, and a manifest is listed only if it is imported, has assets or cannot be read.
   */
  public ModuleGraph modules() {
    return modules;
  }

  /** Every file, the manifests too, sorted by URL. */
  public List<BareFile> files() {
    return files;
  }

  /**
   * The sorted URLs of the addons and of the files beside them. A linked or built-in one has no
   * file.
   */
  public List<Url> addons() {
    return addons;
  }

  /** The sorted URLs of the files that are assets. Some of them may be modules too. */
  public List<Url> assets() {
    return assets;
  }

  /** Why files cannot be read and imports fail. The graph is whole only if this is empty. */
  public List<ResolveException> errors() {
    List<ResolveException> errors = new ArrayList<>();
    for (GraphModule module : modules.modules()) {
      module.error().ifPresent(errors::add);
      for (ImportEdge edge : module.edges()) edge.error().ifPresent(errors::add);
    }
    return List.copyOf(errors);
  }
}
