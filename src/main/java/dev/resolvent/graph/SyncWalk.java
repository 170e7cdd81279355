package dev.resolvent.graph;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static java.util.Objects.requireNonNull;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks a blocking host on the caller's thread, and on further threads once there is work for them.
 */
final class SyncWalk implements Runnable {
  private final WalkOptions options;
  private final Host host;
  private final Frontier frontier;
  private final int mostHelpers;
  private final IdentityHashMap<Algorithm, Resolver> resolvers = new IdentityHashMap<>();
  private final Owners owners;

  // The frontier's lock guards changes to these.
  private final List<Thread> helpers = new ArrayList<>();
  private volatile @Nullable Throwable failure;

  SyncWalk(WalkOptions options, Host host, List<Url> entries, int threads) {
    this.options = options;
    this.host = host;
    this.owners = new Owners(host);
    this.frontier = new Frontier(options, entries);
    this.mostHelpers = threads - 1;
    for (Algorithm algorithm :
        Arrays.asList(options.imports(), options.requires(), options.typeImports())) {
      if (algorithm != null) resolvers.put(algorithm, Resolver.of(algorithm, host));
    }
  }

  ModuleGraph walk() {
    if (options.stopsAtPackages()) {
      for (Url entry : frontier.entries()) frontier.addOwnPackage(owners.of(entry));
    }
    run();
    if (failure == null) return frontier.toGraph();
    if (!(failure instanceof InterruptedException)) awaitHelpers();
    Throwable cause = requireNonNull(failure);
    if (!(cause instanceof InterruptedException)) throw WalkFailures.rethrow(cause);
    Thread.currentThread().interrupt();
    throw new ResolveException(IO_FAILURE, "The walk of the module graph was interrupted", cause);
  }

  /**
   * Waits until the helpers have seen the failure, so that the caller may close its host. They are
   * never interrupted, because an interrupt closes the channel that a thread is reading, and with
   * it a zip file system, for good.
   */
  private void awaitHelpers() {
    try {
      // No helper is added once the walk has failed.
      for (Thread helper : helpers) helper.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void run() {
    try {
      for (Url module = next(null); module != null; ) module = next(visit(module));
    } catch (Throwable thrown) {
      synchronized (frontier) {
        if (failure == null) failure = thrown;
        frontier.notifyAll();
      }
    }
  }

  /** Hands in a visit, and waits for a module to visit. Returns null once the walk is over. */
  private @Nullable Url next(@Nullable Visit finished) throws InterruptedException {
    if (Thread.interrupted()) throw new InterruptedException();
    synchronized (frontier) {
      if (finished != null && failure == null) frontier.add(finished);
      if (frontier.waitingCount() > 1 || frontier.isComplete()) frontier.notifyAll();
      while (failure == null && !frontier.isComplete()) {
        Url module = frontier.poll();
        if (module != null) {
          if (frontier.waitingCount() > 0 && helpers.size() < mostHelpers) startHelper();
          return module;
        }
        frontier.wait();
      }
      return null;
    }
  }

  private void startHelper() {
    Thread helper = new Thread(this, "resolvent-graph");
    helper.setDaemon(true);
    helpers.add(helper);
    helper.start();
  }

  private Visit visit(Url module) {
    GraphPackage owner = owners.of(module);
    if (!frontier.shouldScan(module, owner)) return Visit.unread(module, owner, null);
    ScanResult scan;
    try {
      scan = Frontier.scan(module, host.read(module, SizeLimit.SOURCE));
      Frontier.announce(scan, module, host);
    } catch (Exception e) {
      return WalkFailures.ofRead(module, owner, HostFailures.keepingInterrupt(e));
    }
    Linker linker = options.linker();
    if (linker != null) return Visit.linked(module, owner, scan, linker);
    List<ImportEdge> edges = new ArrayList<>(scan.imports().size());
    for (ScannedImport source : scan.imports()) {
      if (failure != null || Thread.currentThread().isInterrupted()) break;
      Resolver resolver = resolvers.get(options.algorithmFor(source));
      if (resolver == null) continue;
      try {
        edges.add(
            ImportEdge.resolved(module, source, resolver.resolve(source.specifier(), module)));
      } catch (RuntimeException e) {
        edges.add(WalkFailures.ofImport(options, module, source, e));
      }
    }
    return new Visit(module, owner, scan, List.copyOf(edges), null);
  }
}
