package dev.resolvent.host.cache;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.cache.BoundedCache;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parses each manifest of an image once, while there is room to keep it. */
public final class ParsedManifests {
  private final BoundedCache<Url, Manifest> kept = new BoundedCache<>(HeapShares.onePartIn(16));

  /** About how much memory the manifest in a file of this size takes at most. */
  public static long weightOf(int bytes) {
    return 500 + 5L * bytes;
  }

  /** Returns null if {@code contents} has nothing at the URL. */
  public @Nullable Manifest get(Url url, Function<Url, byte @Nullable []> contents) {
    Manifest known = kept.get(url);
    if (known != null) return known;
    byte[] bytes = contents.apply(url);
    if (bytes == null) return null;
    try {
      Manifest manifest = Manifest.parse(bytes);
      kept.put(url, manifest, url.length() + weightOf(bytes.length));
      return manifest;
    } catch (JsonException e) {
      throw ResolveException.unreadable(url, e);
    }
  }
}
