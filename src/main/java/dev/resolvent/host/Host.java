package dev.resolvent.host;

import dev.resolvent.host.cache.Generations;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.url.Url;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    Generations generations = new Generations();
    return new Host() {
      @Override
      public long generation() {
        return generations.combine(local.generation(), remote.generation());
      }

      @Override
      public Optional<List<Url>> changesSince(long generation) {
        return generations.changesSince(generation, local::changesSince, remote::changesSince);
      }

      @Override
      public boolean recheck(List<Url> missing) {
        boolean foundLocally =
            local.recheck(missing.stream().filter(url -> !url.isHttp()).toList());
        return remote.recheck(missing.stream().filter(Url::isHttp).toList()) || foundLocally;
      }

      @Override
      public Optional<List<String>> list(Url directory) {
        return hostOf(directory).list(directory);
      }

      @Override
      public void anticipate(String specifier, Url importer) {
        hostOf(importer).anticipate(specifier, importer);
      }

      @Override
      public Optional<Url> virtualRoot() {
        return local.virtualRoot();
      }

      @Override
      public Map<Url, String> packagePaths() {
        return local.packagePaths();
      }

      private Host hostOf(Url url) {
        return url.isHttp() ? remote : local;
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
      public byte @Nullable [] read(Url url, int mostBytes) {
        return hostOf(url).read(url, mostBytes);
      }

      @Override
      public @Nullable InputStream openStream(Url url) {
        return hostOf(url).openStream(url);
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

  /**
   * Like {@link #read(Url)}, but refuses a file of more than {@code mostBytes}. The default reads
   * the file whole and then looks at its size. A host that can know the size first overrides it, so
   * that a huge file never fills the heap.
   *
   * @throws dev.resolvent.machine.ResolveException with {@code LIMIT_EXCEEDED} if the file is too
   *     large
   */
  default byte @Nullable [] read(Url url, int mostBytes) {
    return SizeLimit.checked(url, read(url), mostBytes);
  }

  /**
   * Like {@link #read(Url)}, for a caller that copies a file and so need not hold it whole. The
   * caller closes the stream. The default reads the file whole first.
   */
  default @Nullable InputStream openStream(Url url) {
    byte[] bytes = read(url);
    return bytes == null ? null : new ByteArrayInputStream(bytes);
  }

  /** The text of a file that steers resolution, or null if there is none. */
  default @Nullable String text(Url url) {
    byte[] bytes = read(url, JsonFiles.MOST_BYTES);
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
   * for as long as it stays the same, and not at all while it is {@link #UNCACHEABLE}. When it
   * grows, they forget all results, unless {@link #changesSince} tells them what has changed.
   */
  default long generation() {
    return UNCACHEABLE;
  }

  /**
   * The URLs whose answers may have changed since an earlier {@link #generation()}, or empty if the
   * host cannot tell. A URL that ends in a slash stands for a directory and all that is beneath it.
   * The list has each URL by which a changed file can be reached, so with links there may be
   * several.
   */
  default Optional<List<Url>> changesSince(long generation) {
    return generation == generation() ? Optional.of(List.of()) : Optional.empty();
  }

  /**
   * Looks again for files and directories that the host has called absent, and returns whether any
   * of them exists now. Resolvers call this before they fail, and start over if it is true. Only a
   * host that remembers what was absent needs to override it.
   */
  default boolean recheck(List<Url> missing) {
    return false;
  }

  /**
   * All the names in a directory, decoded and in no fixed order. It is empty if there is no such
   * directory, or if the host cannot list at all. A host that can list throws for a directory that
   * it cannot read, and never returns a short list. {@link #exists} and {@link #isDirectory} tell
   * what each name is, and they throw for a name that the JVM could not decode.
   *
   * <p>No algorithm needs this. It finds a project's sources, and lets the message of a "not found"
   * suggest a similar name.
   */
  default Optional<List<String>> list(Url directory) {
    return Optional.empty();
  }

  /**
   * Tells the host that an import is about to be resolved, so that one which downloads can start on
   * several at once. It is only a hint, and changes no answer.
   */
  default void anticipate(String specifier, Url importer) {}

  /** The directory in which the host shows files that are on no disk, such as those of a jar. */
  default Optional<Url> virtualRoot() {
    return Optional.empty();
  }

  /**
   * For the directory of each package from a WebJar or an mvnpm jar, the URL path at which it lies
   * in META-INF/resources, such as "webjars/marked/18.1.3/". Web frameworks serve it under that
   * path.
   */
  default Map<Url, String> packagePaths() {
    return Map.of();
  }
}
