package dev.resolvent.host.image.registry;

import dev.resolvent.host.http.Client;
import dev.resolvent.host.http.Policy;
import dev.resolvent.host.http.Proxies;
import dev.resolvent.host.image.tree.ImageLimits;
import dev.resolvent.host.image.tree.Inode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The settings for pulling, which all of a host's images share.
 *
 * @param cacheDirectory an OCI layout, which is made when it is first needed
 * @param logins the source of logins, which is asked only when a registry wants authentication
 * @param isOffline whether to use only the cache
 * @param progress receives progress lines, each of which replaces the one before
 * @param patient the client that fetches what the cache lacks
 * @param hasty the client that checks a cached tag; it gives up early, because the cached image can
 *     be used instead
 */
public record Registries(
    Supplier<Path> cacheDirectory,
    Function<Reference, Login> logins,
    boolean isOffline,
    Consumer<String> progress,
    Client patient,
    Client hasty) {
  private static final Policy HASTY =
      Policy.DEFAULT.withTimeout(Duration.ofSeconds(5)).withRetries(0, Duration.ZERO);

  public static Registries of(
      Supplier<Path> cacheDirectory,
      Function<Reference, Login> logins,
      boolean isOffline,
      Consumer<String> progress,
      Proxies proxies) {
    return new Registries(
        cacheDirectory,
        logins,
        isOffline,
        progress,
        new Client(Policy.DEFAULT.withProxies(proxies)),
        new Client(HASTY.withProxies(proxies)));
  }

  /** Pulls what the cache lacks of an image, and returns its file system. */
  public Inode.Directory open(Reference image, ImageLimits limits) throws IOException {
    return new Pull(image, this, new Cache(cacheDirectory.get())).run(limits);
  }
}
