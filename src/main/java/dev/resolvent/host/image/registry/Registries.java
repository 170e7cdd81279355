package dev.resolvent.host.image.registry;

import dev.resolvent.host.http.Client;
import dev.resolvent.host.http.Policy;
import dev.resolvent.host.image.tree.ImageLimits;
import dev.resolvent.host.image.tree.Inode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * How to pull, for all of a host's images.
 *
 * @param cacheDirectory an OCI layout, which is made when it is first needed
 * @param logins asked only once a registry wants authentication
 * @param isOffline whether the cache is all there is
 * @param progress takes a line for people, which replaces the one before
 * @param patient for what the cache lacks
 * @param hasty for checking a tag that the cache could stand in for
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
      Consumer<String> progress) {
    return new Registries(
        cacheDirectory, logins, isOffline, progress, new Client(Policy.DEFAULT), new Client(HASTY));
  }

  /** Pulls what the cache lacks of an image, and returns its file system. */
  public Inode.Directory open(Reference image, ImageLimits limits) throws IOException {
    return new Pull(image, this, new Cache(cacheDirectory.get())).run(limits);
  }
}
