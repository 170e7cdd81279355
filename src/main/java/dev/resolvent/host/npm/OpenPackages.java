package dev.resolvent.host.npm;

import dev.resolvent.host.archive.ArchiveFiles;
import dev.resolvent.host.cache.HeapShares;
import dev.resolvent.host.npm.store.PackageStore;
import dev.resolvent.machine.cache.BoundedCache;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.concurrent.CompletableFuture;

/** Keeps the indexes of the packages that were used last in memory. Threads may share it. */
public final class OpenPackages {
  private final PackageStore store;
  private final BoundedCache<Url, ArchiveFiles> open = new BoundedCache<>(HeapShares.onePartIn(4));
  private final BoundedCache<ArchiveFiles, Manifest> manifests = ArchiveFiles.newManifestCache();

  public OpenPackages(PackageStore store) {
    this.store = store;
  }

  /** The files of the package in a folder. It blocks while the package is fetched. */
  public ArchiveFiles filesOf(InstalledFolder folder) {
    ArchiveFiles known = open.get(folder.url());
    if (known != null) return known;
    ArchiveFiles files = new ArchiveFiles(folder.url(), store.open(folder.locked()), manifests);
    open.put(folder.url(), files, files.weight());
    return files;
  }

  /** Starts to fetch a package if need be. Once the stage has ended, {@link #filesOf} need not. */
  public CompletableFuture<Void> prepare(InstalledFolder folder) {
    return open.get(folder.url()) != null
        ? CompletableFuture.completedFuture(null)
        : store.prepare(folder.locked());
  }
}
