package dev.resolvent.host;

import dev.resolvent.host.cache.CacheFolder;
import dev.resolvent.host.cache.Generations;
import dev.resolvent.host.cache.ParsedManifests;
import dev.resolvent.host.disk.DiskErrors;
import dev.resolvent.host.failure.IoFailures;
import dev.resolvent.host.http.Proxies;
import dev.resolvent.host.image.Mount;
import dev.resolvent.host.image.registry.Login;
import dev.resolvent.host.image.registry.Reference;
import dev.resolvent.host.image.registry.Registries;
import dev.resolvent.host.image.registry.SavedLogins;
import dev.resolvent.host.image.tree.ImageLimits;
import dev.resolvent.host.image.tree.Inode;
import dev.resolvent.host.image.tree.Walk;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Answers for the files in container images, and leaves every other URL to another host. Threads
 * may share it.
 *
 * <pre>{@code
 * ContainerImage lib = ContainerImage.parse("registry.example/team/lib:1.2");
 * ImageHost host = ImageHost.builder().images(lib).build();
 * Url module = Resolver.of(Jk.builder().libs(lib.root()).build(), host).resolve("lib", script).url();
 * byte[] source = host.read(module);
 * }</pre>
 *
 * <p>An image is pulled, verified and indexed when it is first looked into, and is never unpacked.
 * All but unpacked directories need the dependency {@code org.apache.commons:commons-compress}.
 */
public final class ImageHost implements Host {

  /** Everything remembered between two invalidations. */
  private record Snapshot(long generation, List<Mount> mounts, ParsedManifests manifests) {
    Snapshot(long generation, List<Mount> mounts) {
      this(generation, mounts, new ParsedManifests());
    }

    /** The innermost image that a URL lies in, or null. */
    @Nullable Mount mountOf(Url url) {
      Url file = FilePaths.canonical(url);
      Mount innermost = null;
      for (Mount mount : mounts) {
        if (file.isWithin(mount.root())
            && (innermost == null || mount.root().isWithin(innermost.root()))) {
          innermost = mount;
        }
      }
      return innermost;
    }
  }

  private final Host outside;
  private final Generations generations = new Generations();
  private volatile Snapshot snapshot;

  private ImageHost(Host outside, List<Mount> mounts) {
    this.outside = outside;
    this.snapshot = new Snapshot(0, mounts);
  }

  /** Starts with no images, a new {@link DiskHost} outside them, and no credentials. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public @Nullable Manifest manifest(Url url) {
    Snapshot current = snapshot;
    Mount mount = current.mountOf(url);
    if (mount == null) return outside.manifest(url);
    return current.manifests().get(url, file -> read(mount, file, JsonFiles.MOST_BYTES));
  }

  @Override
  public boolean exists(Url url) {
    Mount mount = snapshot.mountOf(url);
    if (mount == null) return outside.exists(url);
    Inode inode = inodeAt(mount, url);
    return url.isDirectory() ? inode instanceof Inode.Directory : inode instanceof Inode.Regular;
  }

  @Override
  public boolean isDirectory(Url url, boolean assumed) {
    Mount mount = snapshot.mountOf(url.asDirectory());
    return mount == null
        ? outside.isDirectory(url, assumed)
        : inodeAt(mount, url.asDirectory()) != null;
  }

  @Override
  public Url realPath(Url url) {
    Mount mount = snapshot.mountOf(url);
    if (mount == null) return outside.realPath(url);
    Walk.Found found = find(mount, url);
    if (found == null) return url;
    Url real = FilePaths.resolve(mount.root(), found.path());
    return url.isDirectory() ? real.asDirectory() : real;
  }

  @Override
  public byte @Nullable [] read(Url url) {
    Mount mount = snapshot.mountOf(url);
    return mount == null ? outside.read(url) : read(mount, url, SizeLimit.FILE);
  }

  @Override
  public byte @Nullable [] read(Url url, int mostBytes) {
    Mount mount = snapshot.mountOf(url);
    return mount == null
        ? outside.read(url, mostBytes)
        : read(mount, url, Math.min(mostBytes, SizeLimit.FILE));
  }

  @Override
  public @Nullable InputStream openStream(Url url) {
    return snapshot.mountOf(url) == null ? outside.openStream(url) : Host.super.openStream(url);
  }

  @Override
  public void anticipate(String specifier, Url importer) {
    outside.anticipate(specifier, importer);
  }

  @Override
  public @Nullable String text(Url url) {
    Mount mount = snapshot.mountOf(url);
    return mount == null ? outside.text(url) : Host.super.text(url);
  }

  @Override
  public @Nullable List<String> versions(String name, String range) {
    return outside.versions(name, range);
  }

  @Override
  public long generation() {
    return generations.combine(outside.generation(), snapshot.generation());
  }

  @Override
  public Optional<List<Url>> changesSince(long generation) {
    return generations.changesSince(
        generation,
        outside::changesSince,
        then -> then == snapshot.generation() ? Optional.of(List.of()) : Optional.empty());
  }

  @Override
  public boolean recheck(List<Url> missing) {
    return outside.recheck(missing.stream().filter(url -> snapshot.mountOf(url) == null).toList());
  }

  @Override
  public Optional<List<String>> list(Url directory) {
    Mount mount = snapshot.mountOf(directory.asDirectory());
    if (mount == null) return outside.list(directory);
    try {
      return inodeAt(mount, directory.asDirectory()) instanceof Inode.Directory found
          ? Optional.of(found.names())
          : Optional.empty();
    } catch (IOException e) {
      throw IoFailures.coded("list " + directory, e);
    }
  }

  @Override
  public Optional<Url> virtualRoot() {
    return outside.virtualRoot();
  }

  @Override
  public Map<Url, String> packagePaths() {
    return outside.packagePaths();
  }

  /** Forgets the images, so that each is opened again and each tag is checked again. */
  public synchronized void invalidate() {
    snapshot =
        new Snapshot(
            snapshot.generation() + 1, snapshot.mounts().stream().map(Mount::afresh).toList());
  }

  private static byte @Nullable [] read(Mount mount, Url url, int mostBytes) {
    Inode inode = inodeAt(mount, url);
    try {
      if (inode instanceof Inode.Special) {
        throw new IOException("it is a pipe, a socket or a device, not a regular file");
      }
      if (!(inode instanceof Inode.Regular file)) return null;
      SizeLimit.check(url, file.size(), mostBytes);
      return file.bytes();
    } catch (IOException e) {
      throw IoFailures.coded("read " + url, e);
    }
  }

  private static @Nullable Inode inodeAt(Mount mount, Url url) {
    Walk.Found found = find(mount, url);
    return found == null ? null : found.inode();
  }

  private static Walk.@Nullable Found find(Mount mount, Url url) {
    try {
      return mount.find(FilePaths.canonical(url));
    } catch (InvalidPathException e) {
      DiskErrors.checkEncodable(e.getInput(), url);
      return null;
    }
  }

  /** The images, and how to pull them. Each call replaces what an earlier one set. */
  public static final class Builder {
    private final Map<String, Login> credentials = new HashMap<>();
    private List<ContainerImage> images = List.of();
    private @Nullable Host outside;
    private @Nullable Path cacheDirectory;
    private SavedLogins savedLogins = new SavedLogins(Map.of());
    private Proxies proxies = Proxies.OF_JVM;
    private boolean offline;
    private Consumer<String> progress = line -> {};
    private ImageLimits limits = ImageLimits.DEFAULT;

    private Builder() {}

    /** The images to answer for. */
    public Builder images(ContainerImage... images) {
      this.images = List.of(images);
      return this;
    }

    /** The host for every URL that lies in none of the images. */
    public Builder outside(Host host) {
      outside = host;
      return this;
    }

    /** Where pulled images go; unless set, {@code resolvent/images} in the user's cache folder. */
    public Builder cacheDirectory(Path directory) {
      cacheDirectory = directory;
      return this;
    }

    /** Sets the login for one registry, which is named by its host and port as in a reference. */
    public Builder credentials(String registry, String user, String password) {
      credentials.put(Reference.loginName(registry), Login.of(user, password, ""));
      return this;
    }

    /**
     * For registries without {@link #credentials}, uses what {@code docker login} and its like have
     * saved, and may run the credential helpers that they name. Pass {@code System.getenv()}.
     */
    public Builder savedLogins(Map<String, String> environment) {
      savedLogins = new SavedLogins(Map.copyOf(environment));
      return this;
    }

    /**
     * Follows {@code HTTPS_PROXY}, {@code HTTP_PROXY} and {@code NO_PROXY} before the JVM's own
     * proxy settings. Pass {@code System.getenv()}.
     */
    public Builder proxies(Map<String, String> environment) {
      proxies = new Proxies(environment);
      return this;
    }

    /** Whether to keep to the cache, and never contact a registry. */
    public Builder offline(boolean offline) {
      this.offline = offline;
      return this;
    }

    /** Takes short lines about a pull, on any thread. Each is meant to replace the one before. */
    public Builder progress(Consumer<String> listener) {
      progress = listener;
      return this;
    }

    /**
     * The most entries in all of an image's layers, 500,000 unless set; and the most bytes that one
     * layer may unpack to, 2 GiB unless set.
     *
     * @throws IllegalArgumentException unless both are positive
     */
    public Builder limits(int entries, long layerBytes) {
      if (entries < 1 || layerBytes < 1) {
        throw new IllegalArgumentException("The limits must be positive");
      }
      limits = new ImageLimits(entries, layerBytes);
      return this;
    }

    /** Makes the host. No image is opened yet. */
    public ImageHost build() {
      Path cache = cacheDirectory;
      Map<String, Login> given = Map.copyOf(credentials);
      SavedLogins saved = savedLogins;
      Registries registries =
          Registries.of(
              () -> cache != null ? cache : CacheFolder.of(System.getenv(), "images"),
              image ->
                  Objects.requireNonNullElseGet(
                      given.get(Reference.loginName(image.registry())), () -> saved.find(image)),
              offline,
              progress,
              proxies);
      List<Mount> mounts = new ArrayList<>();
      for (ContainerImage image : images) {
        mounts.add(new Mount(image.source(), image.root(), registries, limits));
      }
      return new ImageHost(outside != null ? outside : DiskHost.create(), List.copyOf(mounts));
    }
  }
}
