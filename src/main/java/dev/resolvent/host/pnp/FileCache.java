package dev.resolvent.host.pnp;

import dev.resolvent.host.cache.HeapShares;
import dev.resolvent.machine.cache.BoundedCache;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What has been made of whole files of another host. An entry serves until that host reports a
 * change to its file. Threads may share it.
 *
 * @param <T> what is made of a file
 */
public final class FileCache<T> {
  private static final long UNCACHEABLE = -1;

  private static final class Loaded<T> {
    final Url file;
    final T value;
    volatile long validAt;

    Loaded(Url file, T value, long validAt) {
      this.file = file;
      this.value = value;
      this.validAt = validAt;
    }
  }

  private final LongSupplier generation;
  private final LongFunction<Optional<List<Url>>> changesSince;
  private final Function<Url, @Nullable T> load;
  private final ToLongFunction<T> weigh;
  private final BoundedCache<String, Loaded<T>> entries =
      new BoundedCache<>(HeapShares.onePartIn(6));

  /**
   * {@code load} returns null if there is no such file. That is not cached, since the other host
   * remembers it.
   */
  public FileCache(
      LongSupplier generation,
      LongFunction<Optional<List<Url>>> changesSince,
      Function<Url, @Nullable T> load,
      ToLongFunction<T> weigh) {
    this.generation = generation;
    this.changesSince = changesSince;
    this.load = load;
    this.weigh = weigh;
  }

  /** {@code url} is given as text, so that a hit costs no parsing. */
  public @Nullable T get(String url) {
    long now = generation.getAsLong();
    Loaded<T> known = entries.get(url);
    if (known != null && isCurrent(known, now)) return known.value;
    Url file = Url.parse(url);
    T value = load.apply(file);
    if (value != null && now != UNCACHEABLE) {
      Loaded<T> entry = new Loaded<>(FilePaths.canonical(file), value, now);
      entries.put(url, entry, 300 + weigh.applyAsLong(value));
    }
    return value;
  }

  private boolean isCurrent(Loaded<T> entry, long now) {
    long since = entry.validAt;
    if (now == UNCACHEABLE) return false;
    if (since >= now) return true;
    Optional<List<Url>> changes = changesSince.apply(since);
    if (changes.isEmpty()) return false;
    for (Url change : changes.get()) {
      Url changed = FilePaths.canonical(change);
      if (entry.file.isWithin(changed) || entry.file.equals(FilePaths.asFile(changed)))
        return false;
    }
    entry.validAt = now;
    return true;
  }
}
