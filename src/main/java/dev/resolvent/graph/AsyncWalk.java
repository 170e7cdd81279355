package dev.resolvent.graph;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.resolvent.driver.AsyncResolver;
import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Walks an async host, with a bounded number of modules under way at once. It never blocks. */
final class AsyncWalk {
  private static final int MOST_UNDER_WAY = 32;

  /** As long as an {@link AsyncResolver} waits for an answer. */
  private static final long TIMEOUT_MINUTES = 2;

  private final WalkOptions options;
  private final AsyncHost host;
  private final Frontier frontier;
  private final IdentityHashMap<Algorithm, AsyncResolver> resolvers = new IdentityHashMap<>();
  private final Map<Url, CompletableFuture<Optional<GraphPackage>>> owners =
      new ConcurrentHashMap<>();
  private final CompletableFuture<ModuleGraph> result = new CompletableFuture<>();
  private final AtomicInteger underWay = new AtomicInteger();
  private final AtomicInteger wakeUps = new AtomicInteger();

  AsyncWalk(WalkOptions options, AsyncHost host, List<Url> entries) {
    this.options = options;
    this.host = host;
    this.frontier = new Frontier(options, entries);
    for (Algorithm algorithm :
        Arrays.asList(options.imports(), options.requires(), options.typeImports())) {
      if (algorithm != null)
        resolvers.put(algorithm, AsyncResolver.of(algorithm, host).withExecutor(Runnable::run));
    }
  }

  CompletableFuture<ModuleGraph> walk() {
    List<CompletableFuture<Void>> noted = new ArrayList<>();
    if (options.stopsAtPackages()) {
      for (Url entry : frontier.entries()) {
        noted.add(ownerOf(entry).thenAccept(owner -> frontier.addOwnPackage(owner.orElse(null))));
      }
    }
    advanceAfter(allOf(noted));
    return result;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Every failure ends up in the result.
  private void advanceAfter(CompletableFuture<?> step) {
    step.thenRun(this::advance)
        .exceptionally(
            thrown -> {
              result.completeExceptionally(HostFailures.unwrapped(thrown));
              return null;
            });
  }

  /**
   * Starts the visits that there is room for. A visit may end before it returns, so only one call
   * loops at a time, and any other call makes it go round once more. That keeps the stack flat.
   */
  private void advance() {
    if (wakeUps.getAndIncrement() > 0) return;
    do {
      while (!result.isDone() && underWay.get() < MOST_UNDER_WAY) {
        Url module = frontier.poll();
        if (module == null) break;
        underWay.incrementAndGet();
        advanceAfter(visit(module).thenAccept(frontier::add).thenRun(underWay::decrementAndGet));
      }
      if (!result.isDone() && frontier.isComplete()) result.complete(frontier.toGraph());
    } while (wakeUps.decrementAndGet() > 0);
  }

  private CompletableFuture<Visit> visit(Url module) {
    return ownerOf(module).thenCompose(owner -> visit(module, owner.orElse(null)));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The inner future is joined by thenCompose.
  private CompletableFuture<Visit> visit(Url module, @Nullable GraphPackage owner) {
    if (!frontier.shouldScan(module, owner))
      return completedFuture(Visit.unread(module, owner, null));
    return ask(() -> host.read(module, SizeLimit.SOURCE))
        .thenApply(contents -> Frontier.scan(module, contents))
        .handle(
            (scan, thrown) ->
                thrown == null
                    ? resolveAll(module, owner, scan)
                    : completedFuture(WalkFailures.ofRead(module, owner, thrown)))
        .thenCompose(visit -> visit);
  }

  private CompletableFuture<Visit> resolveAll(
      Url module, @Nullable GraphPackage owner, ScanResult scan) {
    Linker linker = options.linker();
    if (linker != null) return completedFuture(Visit.linked(module, owner, scan, linker));
    List<CompletableFuture<ImportEdge>> edges = new ArrayList<>();
    for (ScannedImport source : scan.imports()) {
      AsyncResolver resolver = resolvers.get(options.algorithmFor(source));
      if (resolver != null && !result.isDone()) edges.add(resolve(resolver, module, source));
    }
    return allOf(edges)
        .thenApply(
            done ->
                new Visit(
                    module,
                    owner,
                    scan,
                    edges.stream().map(CompletableFuture::join).toList(),
                    null));
  }

  private CompletableFuture<ImportEdge> resolve(
      AsyncResolver resolver, Url module, ScannedImport source) {
    return completedFuture(source.specifier())
        .thenCompose(specifier -> resolver.resolve(specifier, module))
        .handle(
            (found, thrown) ->
                thrown == null
                    ? ImportEdge.resolved(module, source, found)
                    : WalkFailures.ofImport(options, module, source, thrown));
  }

  private CompletableFuture<Optional<GraphPackage>> ownerOf(Url module) {
    if (!module.hasRootedPath()) return completedFuture(Optional.empty());
    return owners.computeIfAbsent(
        PackageSearch.startFor(module), start -> finish(new PackageSearch(start)));
  }

  private CompletableFuture<Optional<GraphPackage>> finish(PackageSearch search) {
    for (Url next = search.nextManifest(); next != null; next = search.nextManifest()) {
      Url url = next;

      CompletableFuture<Void> answered =
          ask(() -> host.manifest(url))
              .exceptionally(WalkFailures::ofManifest)
              .thenAccept(search::answer);
      if (!answered.isDone() || answered.isCompletedExceptionally())
        return answered.thenCompose(done -> finish(search));
    }
    return completedFuture(Optional.ofNullable(search.owner()));
  }

  /** A host that throws, or never answers, fails the future. */
  private static <T extends @Nullable Object> CompletableFuture<T> ask(
      Supplier<CompletionStage<T>> question) {
    return completedFuture(question)
        .thenCompose(Supplier::get)
        .orTimeout(TIMEOUT_MINUTES, TimeUnit.MINUTES);
  }

  private static CompletableFuture<Void> allOf(List<? extends CompletableFuture<?>> futures) {
    return CompletableFuture.allOf(futures.toArray(new CompletableFuture<?>[0]));
  }
}
