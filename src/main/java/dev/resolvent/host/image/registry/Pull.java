package dev.resolvent.host.image.registry;

import dev.resolvent.host.image.format.Descriptor;
import dev.resolvent.host.image.format.Digest;
import dev.resolvent.host.image.format.Documents;
import dev.resolvent.host.image.format.ImageManifest;
import dev.resolvent.host.image.format.Layer;
import dev.resolvent.host.image.tree.Blob;
import dev.resolvent.host.image.tree.ImageLimits;
import dev.resolvent.host.image.tree.Inode;
import dev.resolvent.manifest.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/**
 * Brings one image into the cache. Content with a known digest is fetched only if the cache lacks
 * it.
 */
final class Pull {
  private final Reference image;
  private final Registries registries;
  private final Cache cache;
  private final Repository repository;

  Pull(Reference image, Registries registries, Cache cache) {
    this.image = image;
    this.registries = registries;
    this.cache = cache;
    this.repository = new Repository(image, registries.patient(), registries.logins());
  }

  Inode.Directory run(ImageLimits limits) throws IOException {
    Digest pinned = image.digest();
    JsonValue top = pinned != null ? document(pinned) : tagged();
    ImageManifest manifest =
        ImageManifest.from(top, descriptor -> document(descriptor.digest()), limits);
    blob(manifest.config(), "configuration");
    List<Layer> layers = new ArrayList<>();
    for (Descriptor layer : manifest.layers()) {
      String place = "layer " + (layers.size() + 1) + " of " + manifest.layers().size();
      layers.add(new Layer(layer.digest().toString(), blob(layer, place), null));
    }
    registries.progress().accept("Indexing " + image.repository());
    Inode.Directory root = Layer.stack(layers, limits);
    // The name is recorded last, so that it never leads to an image that is incomplete or
    // unreadable.
    cache.record(image.toString(), manifest);
    return root;
  }

  /** A tag can move, so the registry is asked even if the cache knows it. */
  private JsonValue tagged() throws IOException {
    Digest known = null;
    for (String name : image.cacheNames()) {
      if (known == null) known = cache.named(name);
    }
    if (known == null) return stored(online().tagged());
    if (registries.isOffline()) return document(known);
    try {
      registries.progress().accept("Checking " + image.repository());
      Repository hasty = new Repository(image, registries.hasty(), registries.logins());
      Digest current = hasty.taggedDigest();
      return current != null && cache.find(current) != null
          ? document(current)
          : stored(hasty.tagged());
    } catch (UnavailableException e) {
      return document(known);
    }
  }

  private JsonValue stored(byte[] manifest) throws IOException {
    JsonValue parsed = Documents.parse("its manifest", manifest);
    cache.add(Digest.of(manifest), manifest);
    return parsed;
  }

  private JsonValue document(Digest digest) throws IOException {
    Blob blob = cache.find(digest);
    if (blob == null) {
      byte[] manifest = online().manifest(digest);
      blob = cache.add(digest, file -> Files.write(file, manifest));
    }
    return Documents.read("manifest " + digest, blob);
  }

  private Blob blob(Descriptor descriptor, String place) throws IOException {
    Blob cached = cache.find(descriptor.digest());
    if (cached != null) return cached;
    Repository source = online();
    return cache.add(
        descriptor.digest(),
        file -> source.download(descriptor, file, reporter(place, descriptor.size())));
  }

  private Repository online() throws IOException {
    if (registries.isOffline()) {
      throw new IOException("the cache lacks it, or part of it, and the host is offline");
    }
    registries.progress().accept("Pulling " + image.repository());
    return repository;
  }

  /** Reports each whole percent once. */
  private LongConsumer reporter(String place, long size) {
    AtomicLong shown = new AtomicLong(-1);
    return bytes -> {
      long percent = 100 * bytes / Math.max(1, size);
      if (shown.getAndSet(percent) == percent) return;
      registries
          .progress()
          .accept(
              String.format(
                  Locale.ROOT, "Pulling %s: %d%% of %,d kB", place, percent, (size + 999) / 1000));
    };
  }
}
