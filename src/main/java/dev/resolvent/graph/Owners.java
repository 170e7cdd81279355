package dev.resolvent.graph;

import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.url.Url;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Asks a blocking host which package each module belongs to. Threads may share it. */
final class Owners {
  private final Host host;
  private final Map<Url, Optional<GraphPackage>> byDirectory = new ConcurrentHashMap<>();

  Owners(Host host) {
    this.host = host;
  }

  @Nullable GraphPackage of(Url module) {
    if (!module.hasRootedPath()) return null;
    Url directory = PackageSearch.startFor(module);
    Optional<GraphPackage> known = byDirectory.get(directory);
    if (known != null) return known.orElse(null);
    PackageSearch search = new PackageSearch(directory);
    for (Url url = search.nextManifest(); url != null; url = search.nextManifest()) {
      try {
        search.answer(host.manifest(url));
      } catch (Exception e) {
        search.answer(WalkFailures.ofManifest(HostFailures.keepingInterrupt(e)));
      }
    }
    byDirectory.put(directory, Optional.ofNullable(search.owner()));
    return search.owner();
  }
}
