package dev.resolvent.graph;

import static java.util.Objects.requireNonNull;

import dev.resolvent.graph.shape.Cycles;
import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Every module that some entries reach, and the imports that join them. It is immutable.
 *
 * <pre>{@code
 * ModuleGraph graph = ModuleGraph.builder(Node.esm()).requires(Node.cjs()).build(DiskHost.create(), List.of(main));
 * for (ImportEdge broken : graph.brokenImports()) System.out.println(broken);
 * }</pre>
 *
 * <p>An import that fails is an edge with its error, and does not stop the walk. Every list is in
 * an order that follows from the entries and the sources, whichever thread or answer came first.
 */
public final class ModuleGraph {
  private final List<Url> entries;
  private final List<GraphModule> modules;
  private final Map<Url, Integer> positions;

  /** For each module, the last import of a shortest chain to it; null for an entry. */
  private final List<@Nullable ImportEdge> reachedBy;

  private volatile @Nullable Map<Url, List<ImportEdge>> importers;

  private final @Nullable Linker linker;

  ModuleGraph(List<Url> entries, Map<Url, @Nullable Visit> visits, @Nullable Linker linker) {
    this.entries = entries;
    this.linker = linker;
    this.positions = new HashMap<>(visits.size() * 4 / 3 + 1);
    this.reachedBy = new ArrayList<>(visits.size());
    List<GraphModule> ordered = new ArrayList<>(visits.size());
    for (Url entry : entries) {
      positions.put(entry, ordered.size());
      ordered.add(new GraphModule(requireNonNull(visits.get(entry)), Formats.of(entry)));
      reachedBy.add(null);
    }
    for (int i = 0; i < ordered.size(); i++) {
      for (ImportEdge edge : ordered.get(i).edges()) {
        if (edge.target == null || positions.putIfAbsent(edge.target, ordered.size()) != null)
          continue;
        ordered.add(
            new GraphModule(
                requireNonNull(visits.get(edge.target)), edge.resolution().orElseThrow().format()));
        reachedBy.add(edge);
      }
    }
    this.modules = List.copyOf(ordered);
  }

  /** Starts a graph in which one algorithm resolves every import. */
  public static Builder builder(Algorithm algorithm) {
    return new Builder(requireNonNull(algorithm, "algorithm"), null);
  }

  /**
   * Starts a graph in which a linker decides on every import and reference, so that the builder's
   * algorithms and its fallback play no part. Style sheets and pages are read too.
   */
  public static Builder linkedBy(Linker linker) {
    return new Builder(null, requireNonNull(linker, "linker"));
  }

  /** The entries, each once. */
  public List<Url> entries() {
    return entries;
  }

  /**
   * Each file once: the entries, and then the others breadth first, in source order. What has no
   * file, such as {@code node:fs}, appears only as the resolution of an import.
   */
  public List<GraphModule> modules() {
    return modules;
  }

  /** The module at a URL, if the entries reach it. */
  public Optional<GraphModule> module(Url url) {
    Integer position = positions.get(ModuleUrls.identity(url));
    return position == null ? Optional.empty() : Optional.of(modules.get(position));
  }

  /** The imports and references that do not resolve. */
  public List<ImportEdge> brokenImports() {
    List<ImportEdge> broken = new ArrayList<>();
    for (GraphModule module : modules) {
      for (ImportEdge edge : module.edges()) {
        if (edge.error().isPresent()) broken.add(edge);
      }
    }
    return List.copyOf(broken);
  }

  /** The imports that lead to a module, or to a built-in such as {@code node:fs}. */
  public List<ImportEdge> importers(Url url) {
    Map<Url, List<ImportEdge>> index = importers;
    if (index == null) {
      index = new HashMap<>();
      for (GraphModule module : modules) {
        for (ImportEdge edge : module.edges()) {
          if (edge.resolution().isEmpty()) continue;
          Url key =
              edge.target != null
                  ? edge.target
                  : ModuleUrls.identity(edge.resolution().get().url());
          index.computeIfAbsent(key, unused -> new ArrayList<>(2)).add(edge);
        }
      }
      importers = index;
    }
    return List.copyOf(index.getOrDefault(ModuleUrls.identity(url), List.of()));
  }

  /**
   * A shortest chain of imports from an entry to a module or a built-in. The chain to an entry has
   * no imports, and there is no chain to what the entries do not reach.
   */
  public Optional<List<ImportEdge>> chainTo(Url url) {
    Integer position = positions.get(ModuleUrls.identity(url));
    if (position != null) return Optional.of(chainEndingIn(reachedBy.get(position)));
    return importers(url).stream().findFirst().map(this::chainEndingIn);
  }

  /** A shortest chain of imports from an entry into any package with this name. */
  public Optional<List<ImportEdge>> chainToPackage(String name) {
    for (GraphModule module : modules) {
      if (module.owner().isPresent() && module.owner().get().name().equals(name))
        return chainTo(module.url());
    }
    return Optional.empty();
  }

  private List<ImportEdge> chainEndingIn(@Nullable ImportEdge last) {
    Deque<ImportEdge> chain = new ArrayDeque<>();
    for (ImportEdge edge = last; edge != null; edge = reachedBy.get(positionOf(edge.importer()))) {
      chain.addFirst(edge);
    }
    return List.copyOf(chain);
  }

  private int positionOf(Url module) {
    return requireNonNull(positions.get(module));
  }

  /**
   * Whether a compiler removes an import, so that it loads nothing when its module runs. Without a
   * {@link Linker}, that goes for the imports that are type-only.
   */
  public boolean isErased(ImportEdge edge) {
    return linker == null ? edge.source().isTypeOnly() : linker.isErased(edge);
  }

  /**
   * The groups of modules in which each imports every other, directly or not. A module that imports
   * itself is a group too. References and {@link #isErased erased} imports make no cycle.
   */
  public List<List<GraphModule>> cycles() {
    int[][] successors = new int[modules.size()][];
    for (int i = 0; i < successors.length; i++) {
      successors[i] =
          modules.get(i).edges().stream()
              .filter(edge -> edge.target != null && edge.isImport() && !isErased(edge))
              .mapToInt(edge -> positionOf(requireNonNull(edge.target)))
              .toArray();
    }
    return Cycles.groups(successors).stream()
        .map(group -> group.stream().map(modules::get).toList())
        .toList();
  }

  /** Chooses the rules and the bounds of a graph. It can build any number of graphs. */
  public static final class Builder {
    private final @Nullable Linker linker;
    private final @Nullable Algorithm imports;
    private @Nullable Algorithm requires;
    private @Nullable Algorithm typeImports;
    private @Nullable Function<ImportEdge, Optional<Resolution>> fallback;
    private @Nullable Predicate<Url> follows;
    private boolean stopsAtPackages;
    private int mostModules = 1_000_000;
    private int mostRemoteModules = 20_000;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable IntConsumer progress;

    private Builder(@Nullable Algorithm algorithm, @Nullable Linker linker) {
      this.linker = linker;
      imports = algorithm;
      requires = algorithm;
      typeImports = algorithm;
    }

    /** Resolves the calls of {@code require} with another algorithm. */
    public Builder requires(Algorithm algorithm) {
      requires = requireNonNull(algorithm, "algorithm");
      return this;
    }

    /** Resolves type-only imports with another algorithm. */
    public Builder typeImports(Algorithm algorithm) {
      typeImports = requireNonNull(algorithm, "algorithm");
      return this;
    }

    /** Leaves type-only imports out, so that the graph holds what is loaded at run time. */
    public Builder withoutTypeImports() {
      typeImports = null;
      return this;
    }

    /**
     * Gives each import that fails a second chance: it resolves to what the function returns, and
     * keeps its error if that is empty. A {@link ResolveException} that it throws replaces the
     * error. It may be called on any thread.
     */
    public Builder fallback(Function<ImportEdge, Optional<Resolution>> fallback) {
      this.fallback = requireNonNull(fallback, "fallback");
      return this;
    }

    /** Lists the modules of packages that hold no entry, but does not follow their imports. */
    public Builder stopAtPackages() {
      stopsAtPackages = true;
      return this;
    }

    /** Follows the imports only of the entries, and of modules that pass a test on any thread. */
    public Builder follow(Predicate<Url> test) {
      follows = requireNonNull(test, "test");
      return this;
    }

    /**
     * The most modules that a graph may have. Unless this is set, the limit is 1,000,000, of which
     * 20,000 may come from servers.
     */
    public Builder limit(int modules) {
      mostModules = positive(modules, "limit");
      mostRemoteModules = modules;
      return this;
    }

    /**
     * The most threads that {@link #build} uses, with the caller's; one for each core by default.
     */
    public Builder threads(int count) {
      threads = positive(count, "number of threads");
      return this;
    }

    /**
     * Reports the number of modules done after each one, on any thread but never on two at once.
     */
    public Builder progress(IntConsumer listener) {
      progress = requireNonNull(listener, "listener");
      return this;
    }

    private static int positive(int value, String what) {
      if (value < 1) throw new IllegalArgumentException("The " + what + " must be positive");
      return value;
    }

    /**
     * Walks from the entries. Under rules that follow symbolic links, pass their real paths.
     *
     * @throws ResolveException with {@code LIMIT_EXCEEDED} if the graph passes its {@link #limit}
     */
    public ModuleGraph build(Host host, List<Url> entries) {
      return new SyncWalk(options(), requireNonNull(host, "host"), entries, threads).walk();
    }

    /**
     * Like {@link #build}, but blocks only where a {@link Linker} does. Cancelling the future ends
     * the walk.
     */
    public CompletableFuture<ModuleGraph> buildAsync(AsyncHost host, List<Url> entries) {
      try {
        return new AsyncWalk(options(), requireNonNull(host, "host"), entries).walk();
      } catch (ResolveException e) {
        return CompletableFuture.failedFuture(e);
      }
    }

    WalkOptions options() {
      return new WalkOptions(
          linker,
          imports,
          requires,
          typeImports,
          fallback,
          follows,
          stopsAtPackages,
          mostModules,
          mostRemoteModules,
          progress);
    }
  }
}
