package dev.resolvent.host.cache;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parses each manifest of an archive or an image once, while there is room to keep it. */
public final class ParsedManifests {
  private record Parsed(Manifest manifest, long weight) implements Weighed {}

  /** A parsed manifest takes about this much memory, plus so many times its length. */
  private static final int OVERHEAD = 500;

  private static final int GROWTH = 5;

  private final BoundedCache<Url, Parsed> kept = new BoundedCache<>(BoundedCache.shareOfHeap(16));

  /** Null if {@code texts} has nothing at the URL. */
  public @Nullable Manifest get(Url url, Function<Url, @Nullable String> texts) {
    Parsed parsed = kept.get(url);
    if (parsed != null) return parsed.manifest();
    String text = texts.apply(url);
    if (text == null) return null;
    try {
      Manifest manifest = Manifest.parse(text);
      kept.put(url, new Parsed(manifest, OVERHEAD + url.length() + (long) GROWTH * text.length()));
      return manifest;
    } catch (JsonException e) {
      throw ResolveException.unreadable(url, e);
    }
  }
}
