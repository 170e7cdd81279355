package dev.resolvent.graph;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static java.util.Objects.requireNonNull;

import dev.resolvent.bare.BareType;
import dev.resolvent.bare.runtime.WalkRules;
import dev.resolvent.graph.Arrival.Role;
import dev.resolvent.graph.bare.AssetFiles;
import dev.resolvent.graph.bare.BareSearch;
import dev.resolvent.graph.bare.BareTypes;
import dev.resolvent.graph.bare.ConditionalUrl;
import dev.resolvent.graph.bare.DataModule;
import dev.resolvent.graph.bare.PackageScopes;
import dev.resolvent.graph.bare.PackageScopes.Scope;
import dev.resolvent.graph.bare.ResolutionsMap;
import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks a host under Bare's rules.
 *
 * <p>How Bare reads a file depends on the first import that reaches it, whose attributes may give
 * the file a type or an imports map. So this walk has one thread, and keeps the order of Bare's
 * own: depth first from a module's last import, and the assets once no module is left.
 */
final class BareWalk {
  private final WalkRules runtime;
  private final Host host;
  private final @Nullable Linker linker;
  private final Frontier frontier;
  private final Owners owners;
  private final AssetFiles assetFiles;
  private final PackageScopes scopes;

  private final Deque<Arrival> modules = new ArrayDeque<>();

  /**
   * The files that the linker's edges lead to. Bare does not follow those edges, so they wait until
   * every import has had the chance to give a file its type.
   */
  private final Deque<Arrival> referenced = new ArrayDeque<>();

  private final Deque<Arrival> assets = new ArrayDeque<>();

  private final Map<Url, ScanResult> entryScans = new HashMap<>();
  private final Map<Url, Visit> visits = new HashMap<>();
  private final Set<Url> manifests = new HashSet<>();

  /** One edge to a manifest is enough to show why its assets are there. */
  private final Set<Url> manifestsInSight = new HashSet<>();

  private final List<BareFile> files = new ArrayList<>();
  private final Set<Url> addonUrls = new HashSet<>();
  private final Set<Url> assetUrls = new HashSet<>();

  BareWalk(WalkRules runtime, Host host, List<Url> entries, WalkOptions options) {
    this.runtime = runtime;
    this.host = host;
    this.linker = options.linker();
    this.frontier = new Frontier(options, entries);
    this.owners = new Owners(host);
    this.assetFiles = new AssetFiles(host);
    this.scopes = new PackageScopes(host);
  }

  BareGraph walk() {
    addEntries();
    for (Arrival next = poll(); next != null; next = poll()) {
      if (!visits.containsKey(next.url())) visit(next);
      if (next.role() == Role.MANIFEST && manifests.add(next.url())) addAssetsOf(next);
      if (Thread.currentThread().isInterrupted())
        throw new ResolveException(IO_FAILURE, "The walk of the module graph was interrupted");
    }
    ModuleGraph graph =
        new ModuleGraph(List.copyOf(frontier.entries()), new HashMap<>(visits), linker);
    return new BareGraph(graph, files, addonUrls, assetUrls);
  }

  private @Nullable Arrival poll() {
    return (!modules.isEmpty() ? modules : !referenced.isEmpty() ? referenced : assets).poll();
  }

  /**
   * When every source of a folder is an entry, some may only work under the imports map that
   * another hands down to them. So the entries that hand one down go first.
   */
  private void addEntries() {
    BareSearch search = new BareSearch(runtime, host, assetFiles);
    List<Arrival> later = new ArrayList<>();
    for (Url entry : frontier.entries()) {
      frontier.addOwnPackage(owners.of(entry));
      Arrival arrival = new Arrival(entry, linker == null ? Role.MODULE : Role.FILE, null, search);
      (handsDownImports(entry) ? modules : later).add(arrival);
    }
    modules.addAll(later);
  }

  private boolean handsDownImports(Url entry) {
    if (!ModuleUrls.isScript(entry, true) || DataModule.isOne(entry)) return false;
    try {
      ScanResult scan = scan(entry);
      entryScans.put(entry, scan);
      return scan.imports().stream().anyMatch(source -> source.importsAttribute().isPresent());
    } catch (Exception reportedByItsVisit) {
      HostFailures.keepingInterrupt(reportedByItsVisit);
      return false;
    }
  }

  private ScanResult scan(Url module) {
    ScanResult known = entryScans.remove(module);
    if (known != null) return known;
    return DataModule.isOne(module)
        ? ImportScanner.scan("a data: URL", new DataModule(module).contents())
        : Frontier.scan(module, host.read(module, SizeLimit.SOURCE));
  }

  private void visit(Arrival arrival) {
    Url url = arrival.url();
    GraphPackage owner = owners.of(url);
    if (arrival.role() == Role.MANIFEST) {
      Manifest manifest = requireNonNull(scopes.at(url)).manifest();
      if (manifest != null && manifest.json().isTruthy())
        files.add(new BareFile(url, BareType.JSON, JsonObject.EMPTY));
      keep(new Visit(url, owner, null, List.of(), null, BareType.JSON));
      return;
    }
    BareLinks links;
    ScanResult scan = null;
    BareType type;
    try {
      boolean isFollowed = frontier.isFollowed(url, owner);
      Scope scope = scopeOf(url);
      type = typeOf(arrival, scope);
      links = new BareLinks(runtime, host, assetFiles, arrival, type);
      if (isFollowed && scope != null) links.addManifest(scope.url(), needsEdge(scope));
      else links.keepMissingManifest();
      if (isFollowed && isSource(arrival, type)) {
        scan = scan(url);
        Frontier.announce(scan, url, host);
        links.addImports(scan);
      } else {
        checkIfEntry(url);
      }
      if (isFollowed) links.addPreresolved();
      if (isFollowed && type == BareType.ADDON && arrival.role() != Role.ASSET)
        links.addFilesBesideAddon();
    } catch (Exception e) {
      keep(WalkFailures.ofRead(url, owner, HostFailures.keepingInterrupt(e)));
      return;
    }
    List<ImportEdge> edges = new ArrayList<>(links.edges);
    if (linker != null && scan != null && !DataModule.isOne(url))
      addReferences(linker.link(url, scan), arrival, edges);
    files.add(new BareFile(url, type, links.resolutions.toJson()));
    keep(new Visit(url, owner, scan, List.copyOf(edges), null, type));
    enqueue(links);
  }

  private boolean needsEdge(Scope scope) {
    return !manifestsInSight.contains(scope.url())
        && (scope.assets() != null || scope.failure() != null);
  }

  /** The {@code resolutions} option may name a module's manifest, or say that it has none. */
  private @Nullable Scope scopeOf(Url module) {
    JsonObject preresolved = runtime.preresolved(module);
    if (preresolved == null) return scopes.above(module);
    List<ConditionalUrl> named = ResolutionsMap.urlsIn(preresolved.get(BareLinks.PACKAGE_KEY));
    return named.isEmpty() ? null : scopes.at(ModuleUrls.identity(named.get(0).url()));
  }

  /** An entry is loaded for its own sake, whatever another entry imports it as. */
  private BareType typeOf(Arrival arrival, @Nullable Scope scope) {
    Url url = arrival.url();
    if (arrival.type() != null && !frontier.entries().contains(url)) return arrival.type();
    if (DataModule.isOne(url)) return new DataModule(url).type(null, BareType.SCRIPT);
    return BareTypes.ofFile(url, scope == null ? null : scope.manifest());
  }

  private boolean isSource(Arrival arrival, BareType type) {
    Url url = arrival.url();
    if (!BareTypes.isCode(type) || arrival.role() == Role.ASSET || url.isDirectory()) return false;
    return arrival.role() == Role.MODULE || DataModule.isOne(url) || frontier.hasReader(url);
  }

  /** Only an entry can be missing, since resolving an import has shown that its file exists. */
  private void checkIfEntry(Url url) {
    if (frontier.entries().contains(url) && !DataModule.isOne(url) && !host.exists(url)) {
      throw new ResolveException(
          MODULE_NOT_FOUND, "Cannot read " + url + ": there is no such file");
    }
  }

  private void addReferences(List<ImportEdge> further, Arrival from, List<ImportEdge> edges) {
    for (ImportEdge edge : further) {
      if (edge.target != null)
        referenced.add(new Arrival(edge.target, Role.FILE, null, from.search()));
    }
    edges.addAll(further);
    edges.sort(
        Comparator.comparingInt((ImportEdge edge) -> edge.source().line())
            .thenComparingInt(edge -> edge.source().column()));
  }

  /**
   * Adds the edges from a manifest to its assets. The manifest has been visited already, perhaps as
   * an imported module, so that visit is replaced.
   */
  private void addAssetsOf(Arrival manifest) {
    Url url = manifest.url();
    Scope scope = requireNonNull(scopes.at(url));
    Visit before = requireNonNull(visits.get(url));
    BareLinks links = new BareLinks(runtime, host, assetFiles, manifest, BareType.JSON);
    Exception failure = scope.failure();
    try {
      JsonValue patterns = scope.assets();
      if (patterns != null) links.addAssets(patterns);
    } catch (Exception e) {
      failure = HostFailures.keepingInterrupt(e);
    }
    List<ImportEdge> edges = new ArrayList<>(before.edges());
    edges.addAll(links.edges);
    ResolveException error =
        failure == null ? before.error() : HostFailures.unreadable(url, failure);
    visits.put(
        url,
        new Visit(url, before.owner(), before.scan(), List.copyOf(edges), error, before.type()));
    enqueue(links);
  }

  private void keep(Visit visit) {
    visits.put(visit.url(), visit);
    frontier.add(visit);
  }

  private void enqueue(BareLinks links) {
    addonUrls.addAll(links.addons);
    for (Arrival arrival : links.arrivals) {
      if (arrival.role() == Role.ASSET) {
        assetUrls.add(arrival.url());
        assets.add(arrival);
      } else {
        if (arrival.role() == Role.MANIFEST) manifestsInSight.add(arrival.url());
        modules.push(arrival);
      }
    }
  }
}
