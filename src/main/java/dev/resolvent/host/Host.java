package dev.resolvent.host;

import dev.resolvent.host.cache.Generations;
import dev.resolvent.host.http.Origins;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Answers a machine's questions, and may block to do so. Only {@link #manifest} and {@link #exists}
 * are required; with the defaults of the others, every algorithm still runs.
 *
 * <pre>{@code
 * Host host = Host.of(url -> manifests.get(url), url -> files.contains(url));
 * }</pre>
 *
 * <p>A host that cannot find out throws, and never answers "absent". Drivers pass on a {@code
 * ResolveException}, report a {@link JsonException} as a fault of the file that was asked for, and
 * report anything else as {@code IO_FAILURE}. Look-ups ignore a URL's query and fragment, except
 * that {@link HttpHost} lets the server see the query.
 */
public interface Host {
  /** The {@link #generation()} of a host whose answers may change at any time. */
  long UNCACHEABLE = -1;

  /** A host made of the two required answers. */
  static Host of(Function<Url, @Nullable Manifest> manifests, Predicate<Url> exists) {
    return new Host() {
      @Override
      public @Nullable Manifest manifest(Url url) {
        return manifests.apply(url);
      }

      @Override
      public boolean exists(Url url) {
        return exists.test(url);
      }
    };
  }

  /**
   * One host of two: {@code remote} answers for {@code http:} and {@code https:} URLs, and {@code
   * local} for all others.
   */
  static Host combine(Host local, Host remote) {
    return new Host() {

      @Override
      public long generation() {
        return Generations.combine(local.generation(), remote.generation());
      }

      private Host hostOf(Url url) {
        return Origins.isHttp(url) ? remote : local;
      }

      @Override
      public @Nullable Manifest manifest(Url url) {
        return hostOf(url).manifest(url);
      }

      @Override
      public boolean exists(Url url) {
        return hostOf(url).exists(url);
      }

      @Override
      public boolean isDirectory(Url url, boolean assumed) {
        return hostOf(url).isDirectory(url, assumed);
      }

      @Override
      public Url realPath(Url url) {
        return hostOf(url).realPath(url);
      }

      @Override
      public byte @Nullable [] read(Url url) {
        return hostOf(url).read(url);
      }

      @Override
      public @Nullable String text(Url url) {
        return hostOf(url).text(url);
      }

      @Override
      public @Nullable List<String> versions(String name, String range) {
        List<String> offered = local.versions(name, range);
        return offered != null ? offered : remote.versions(name, range);
      }
    };
  }

  /** The manifest at a URL, or null if there is none. */
  @Nullable Manifest manifest(Url url);

  /**
   * Whether a file exists, or a directory if the URL ends in a slash. Resolvent's own hosts take a
   * URL with an opaque path, such as {@code builtin:fs}, to exist.
   */
  boolean exists(Url url);

  /** Whether a directory exists. A host that cannot tell returns {@code assumed}. */
  default boolean isDirectory(Url url, boolean assumed) {
    return assumed;
  }

  /**
   * Where a URL leads after its symbolic links or redirects; the URL itself if nothing is there.
   */
  default Url realPath(Url url) {
    return url;
  }

  /** The bytes of a file, or null if there is none or the host offers no contents. */
  default byte @Nullable [] read(Url url) {
    return null;
  }

  /** The text of a file that steers resolution, or null if there is none. */
  default @Nullable String text(Url url) {
    byte[] bytes = read(url);
    return bytes == null ? null : JsonFiles.decode(bytes);
  }

  /**
   * The versions of a package that are on offer, or null to let the algorithm look them up. The
   * list may hold versions outside {@code range}, which is an npm range or "latest".
   */
  default @Nullable List<String> versions(String name, String range) {
    return null;
  }

  /**
   * A number that grows whenever an earlier answer may have become wrong. Resolvers cache results
   * for as long as it stays the same, and not at all while it is {@link #UNCACHEABLE}.
   */
  default long generation() {
    return UNCACHEABLE;
  }
}
