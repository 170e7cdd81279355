package dev.resolvent.host.npm.store;

import dev.resolvent.host.archive.ArchiveContents;
import dev.resolvent.host.cache.Drafts;
import dev.resolvent.host.failure.IoFailures;
import dev.resolvent.host.http.Client;
import dev.resolvent.host.npm.lock.LockedPackage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The packages in the cache on disk, by the hashes of their tarballs. It fetches what is missing,
 * side by side and each once. Threads and processes may share the cache.
 */
public final class PackageStore {
  /** The version of the format. Another version gets another folder. */
  private static final String FOLDER = "v1/";

  /** Without this pause, each of the many imports of a package would wait for its own retries. */
  static final Duration FAILURE_STANDS_FOR = Duration.ofSeconds(10);

  private final Path directory;
  private final Drafts drafts;
  private final TarballSource source;
  private final Consumer<String> progress;
  private final Map<String, CompletableFuture<Void>> fetches = new ConcurrentHashMap<>();
  private @Nullable ThreadPoolExecutor unpackers;
  private @Nullable Executor notifiers;
  private int started;
  private int finished;

  public PackageStore(Path directory, TarballSource source, Consumer<String> progress) {
    this.directory = directory;
    this.drafts = new Drafts(directory);
    this.source = source;
    this.progress = progress;
  }

  /** The files of a package. It blocks while the package is fetched. */
  public ArchiveContents open(LockedPackage locked) {
    try {
      Integrity integrity = integrityOf(locked);
      CachedPackage cached = find(locked, integrity);
      if (cached == null) {
        Client.await(fetch(locked, integrity, () -> find(locked, integrity) == null));
        cached = find(locked, integrity);
      }
      if (cached == null)
        throw new IOException("it was deleted from " + directory + " as soon as it was written");
      return cached;
    } catch (IOException e) {
      throw UnavailablePackageException.of(locked, e);
    }
  }

  /** Starts to fetch a package that the cache has no entry for. The stage ends once it has one. */
  public CompletableFuture<Void> prepare(LockedPackage locked) {
    try {
      Integrity integrity = integrityOf(locked);
      return lacks(integrity)
          ? fetch(locked, integrity, () -> lacks(integrity))
          : CompletableFuture.completedFuture(null);
    } catch (IOException e) {
      return CompletableFuture.failedFuture(UnavailablePackageException.of(locked, e));
    }
  }

  private static Integrity integrityOf(LockedPackage locked) throws IOException {
    TarballSource.checkKind(locked);
    return Integrity.of(locked);
  }

  private Path entryOf(String key) {
    return directory.resolve(FOLDER + key);
  }

  private boolean lacks(Integrity integrity) {
    for (String hash : integrity.hashes()) {
      if (Files.exists(entryOf(integrity.keyOf(hash)))) return false;
    }
    return true;
  }

  private @Nullable CachedPackage find(LockedPackage locked, Integrity integrity)
      throws IOException {
    for (String hash : integrity.hashes()) {
      String key = integrity.keyOf(hash);
      PackageIndex index = PackageIndex.read(entryOf(key), key);
      if (index != null)
        return new CachedPackage(
            entryOf(key), index, () -> Client.await(fetch(locked, integrity, () -> true)));
    }
    return null;
  }

  private interface CacheCheck {
    boolean isFetchNeeded() throws IOException;
  }

  /**
   * Joins the fetch that is under way, or starts one. Another may have ended since the caller
   * looked into the cache, so {@code check} looks again.
   */
  private CompletableFuture<Void> fetch(
      LockedPackage locked, Integrity integrity, CacheCheck check) {
    String key = integrity.keyOf(integrity.hashes().get(0));
    CompletableFuture<Void> mine = new CompletableFuture<>();
    CompletableFuture<Void> theirs = fetches.putIfAbsent(key, mine);
    if (theirs != null) return theirs.copy();
    CompletableFuture<Void> work;
    try {
      work =
          check.isFetchNeeded()
              ? download(locked, integrity)
              : CompletableFuture.completedFuture(null);
    } catch (Exception | Error e) {
      // Other threads may already be waiting, so nothing may keep the fetch from ending.
      work = CompletableFuture.failedFuture(e);
    }
    var unused =
        work.whenCompleteAsync((done, thrown) -> end(key, mine, locked, thrown), notifiers());
    return mine.copy();
  }

  private void end(
      String key,
      CompletableFuture<Void> fetch,
      LockedPackage locked,
      @Nullable Throwable failure) {
    if (failure == null) {
      fetches.remove(key);
      fetch.complete(null);
    } else {
      CompletableFuture.delayedExecutor(
              FAILURE_STANDS_FOR.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
          .execute(() -> fetches.remove(key));
      fetch.completeExceptionally(UnavailablePackageException.of(locked, failure));
    }
  }

  private CompletableFuture<Void> download(LockedPackage locked, Integrity integrity)
      throws IOException {
    Path tarball = newDraft();
    CompletableFuture<Void> arrival;
    try {
      arrival = source.fetch(locked, tarball);
    } catch (Exception | Error e) {
      arrival = CompletableFuture.failedFuture(e);
    }
    return arrival
        .thenRunAsync(() -> add(tarball, integrity), start())
        .whenComplete(
            (done, thrown) -> {
              // If this fails, a later sweep deletes the file.
              boolean unused = tarball.toFile().delete();
              finish();
            });
  }

  private Path newDraft() throws IOException {
    try {
      return drafts.newDraft();
    } catch (IOException e) {
      throw new IOException(
          "the cache "
              + directory
              + " cannot be written ("
              + IoFailures.describe(e)
              + "). Set XDG_CACHE_HOME to a folder that can",
          e);
    }
  }

  private void add(Path tarball, Integrity integrity) {
    try {
      String key = integrity.keyOf(integrity.verify(tarball));
      drafts.publishUnflushed(FOLDER + key, entry -> Unpacker.unpack(tarball, entry, key));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Counts a fetch, and returns the threads that unpack. They end when they have nothing to do. */
  private synchronized Executor start() {
    if (unpackers == null) {
      int cores = Runtime.getRuntime().availableProcessors();
      unpackers =
          new ThreadPoolExecutor(
              cores, cores, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), PackageStore::daemon);
      unpackers.allowCoreThreadTimeOut(true);
      unpackers.execute(drafts::sweep);
    }
    started++;
    report();
    return unpackers;
  }

  /**
   * The threads that run whatever waits for a fetch. That may block for another package, so on the
   * few threads that unpack, it could wait for ever.
   */
  private synchronized Executor notifiers() {
    if (notifiers == null) notifiers = Executors.newCachedThreadPool(PackageStore::daemon);
    return notifiers;
  }

  private synchronized void finish() {
    finished++;
    report();
  }

  private void report() {
    progress.accept("Fetched " + finished + " of " + started + " packages");
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "resolvent-packages");
    thread.setDaemon(true);
    return thread;
  }
}
