package dev.resolvent.graph;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.host.Host;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The state of a walk, which the sync and the async walk share: the modules that have been reached,
 * and those that still wait for a visit. Threads may share it.
 */
final class Frontier {
  private final WalkOptions options;
  private final Set<Url> entries = new LinkedHashSet<>();
  private final Set<GraphPackage> ownPackages = new HashSet<>();
  private final Map<Url, @Nullable Visit> reached = new HashMap<>();
  private final Deque<Url> waiting = new ArrayDeque<>();
  private int remote;
  private int visited;

  Frontier(WalkOptions options, List<Url> entries) {
    this.options = options;
    for (Url entry : entries) this.entries.add(ModuleUrls.identity(entry));
    for (Url entry : this.entries) reach(entry, entry);
  }

  Set<Url> entries() {
    return entries;
  }

  /** Notes the package of an entry. All of them are noted before the first visit. */
  synchronized void addOwnPackage(@Nullable GraphPackage owner) {
    if (owner != null) ownPackages.add(owner);
  }

  boolean shouldScan(Url module, @Nullable GraphPackage owner) {
    return hasReader(module) && isFollowed(module, owner);
  }

  boolean hasReader(Url module) {
    boolean isSheetOrPage =
        options.linker() != null && !module.isDirectory() && ImportScanner.canScan(module.name());
    return isSheetOrPage || ModuleUrls.isScript(module, entries.contains(module));
  }

  /** Whether a module lies within the walk's boundaries. */
  boolean isFollowed(Url module, @Nullable GraphPackage owner) {
    if (entries.contains(module)) return true;
    if (options.stopsAtPackages() && owner != null && !ownPackages.contains(owner)) return false;
    Predicate<Url> follows = options.follows();
    return follows == null || follows.test(module);
  }

  static ScanResult scan(Url module, byte @Nullable [] contents) {
    if (contents == null) {
      throw new ResolveException(
          MODULE_NOT_FOUND,
          "Cannot read " + module + ": there is no such file, or the host offers no contents");
    }
    return ImportScanner.scan(module.withoutQueryAndFragment().toString(), contents);
  }

  /** Lets a host that downloads start on all of a module's imports at once. */
  static void announce(ScanResult scan, Url module, Host host) {
    for (ScannedImport source : scan.imports()) {
      if (!source.isTypeOnly()) host.anticipate(source.specifier(), module);
    }
  }

  synchronized @Nullable Url poll() {
    return waiting.poll();
  }

  synchronized int waitingCount() {
    return waiting.size();
  }

  synchronized boolean isComplete() {
    return visited == reached.size();
  }

  /** Keeps a visit, and makes the modules that it is the first to reach wait for theirs. */
  synchronized void add(Visit visit) {
    // A walk for Bare also visits manifests, which no edge may have reached.
    if (!reached.containsKey(visit.url())) reach(visit.url(), visit.url());
    reached.put(visit.url(), visit);
    for (ImportEdge edge : visit.edges()) {
      if (edge.target != null && !reached.containsKey(edge.target)) reach(edge.target, visit.url());
    }
    visited++;
    IntConsumer progress = options.progress();
    if (progress != null) progress.accept(visited);
  }

  private void reach(Url module, Url importer) {
    if (reached.size() == options.mostModules())
      throw tooMany(options.mostModules(), "modules", importer);
    if (module.isHttp() && remote++ == options.mostRemoteModules()) {
      throw tooMany(options.mostRemoteModules(), "remote modules", importer);
    }
    reached.put(module, null);
    waiting.add(module);
  }

  private static ResolveException tooMany(int limit, String what, Url importer) {
    return new ResolveException(
        LIMIT_EXCEEDED,
        String.format(
            Locale.ROOT, "The graph passes the limit of %,d %s at %s", limit, what, importer));
  }

  synchronized ModuleGraph toGraph() {
    return new ModuleGraph(List.copyOf(entries), reached, options.linker());
  }
}
