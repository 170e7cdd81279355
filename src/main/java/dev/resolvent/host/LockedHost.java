package dev.resolvent.host;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.archive.ArchiveFiles;
import dev.resolvent.host.cache.CacheFolder;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.host.http.Origins;
import dev.resolvent.host.npm.InstalledFolder;
import dev.resolvent.host.npm.InstalledTree;
import dev.resolvent.host.npm.Location;
import dev.resolvent.host.npm.OpenPackages;
import dev.resolvent.host.npm.config.NpmConfig;
import dev.resolvent.host.npm.lock.InstallPlan;
import dev.resolvent.host.npm.lock.LockfileSearch;
import dev.resolvent.host.npm.lock.NpmPlatform;
import dev.resolvent.host.npm.lock.ProjectTree;
import dev.resolvent.host.npm.store.PackageStore;
import dev.resolvent.host.npm.store.TarballSource;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Shows a project as it would be after {@code npm ci --ignore-scripts}, with no node_modules and no
 * Node.js. It fetches a package when a question first leads into it, holds the tarball to the
 * lockfile's hash, and keeps its files in a cache that all projects share. Threads may share it.
 *
 * <pre>{@code
 * LockedHost host = LockedHost.open(Path.of("web"));
 * Resolver.of(Node.esm(), host).resolve("react", host.root().resolve("main.js"));
 * }</pre>
 *
 * <p>It follows .npmrc and the {@code npm_config_*} variables. The lockfile is read once, when the
 * host is opened. Fetching needs the dependency {@code org.apache.commons:commons-compress}.
 */
public final class LockedHost implements Host {
  private final Host files;
  private final Url root;
  private final InstalledTree tree;
  private final OpenPackages packages;

  private LockedHost(Host files, Url root, InstalledTree tree, OpenPackages packages) {
    this.files = files;
    this.root = root;
    this.tree = tree;
    this.packages = packages;
  }

  /** Opens a project with npm's own settings. See {@link Builder#open(Path)}. */
  public static LockedHost open(Path directory) {
    return builder().open(directory);
  }

  /** Starts from the options of {@link #open}. */
  public static Builder builder() {
    return new Builder();
  }

  /** The real URL of the directory that has the lockfile. */
  public Url root() {
    return root;
  }

  /**
   * The same answers, for an async resolver. The executor's threads read the disk, but do not wait
   * for a package that the cache has never held.
   */
  public AsyncHost async(Executor executor) {
    return new AsyncView(executor);
  }

  /**
   * Asks the project's host or the package that a file lies in. Anywhere else in node_modules, it
   * is null.
   */
  private <T> @Nullable T ofFile(
      Url url,
      Function<Url, @Nullable T> outside,
      BiFunction<ArchiveFiles, Url, @Nullable T> inside) {
    Location place = tree.locate(url);
    if (place instanceof Location.InPackage within)
      return inside.apply(packages.filesOf(within.tarball()), place.url());
    return place instanceof Location.Outside ? outside.apply(place.url()) : null;
  }

  @Override
  public @Nullable Manifest manifest(Url url) {
    return ofFile(url, files::manifest, ArchiveFiles::manifest);
  }

  @Override
  public byte @Nullable [] read(Url url) {
    return ofFile(url, files::read, (tarball, file) -> tarball.read(file, SizeLimit.FILE));
  }

  @Override
  public byte @Nullable [] read(Url url, int mostBytes) {
    return ofFile(
        url, file -> files.read(file, mostBytes), (tarball, file) -> tarball.read(file, mostBytes));
  }

  @Override
  public @Nullable InputStream openStream(Url url) {
    return ofFile(url, files::openStream, ArchiveFiles::openStream);
  }

  @Override
  public @Nullable String text(Url url) {
    return ofFile(url, files::text, (tarball, file) -> Host.super.text(file));
  }

  @Override
  public boolean exists(Url url) {
    Location place = tree.locate(url);
    if (place instanceof Location.InPackage within)
      return packages.filesOf(within.tarball()).exists(place.url());
    if (place instanceof Location.Folder folder) return url.isDirectory() && isThere(folder);
    return place instanceof Location.Outside && files.exists(place.url());
  }

  @Override
  public boolean isDirectory(Url url, boolean assumed) {
    Location place = tree.locate(url);
    return place instanceof Location.Outside
        ? files.isDirectory(place.url(), assumed)
        : exists(url.asDirectory());
  }

  /** npm makes no node_modules for a workspace that needs none. */
  private static boolean isThere(Location.Folder place) {
    return place.tarball() != null || !place.folder().names().isEmpty();
  }

  @Override
  public Url realPath(Url url) {
    Location place = tree.locate(url);
    Url real = place.url();
    if (!real.equals(url) && !exists(real) && !isDirectory(real, false)) return url;
    return place instanceof Location.Outside ? files.realPath(real) : real;
  }

  @Override
  public Optional<List<String>> list(Url directory) {
    Location place = tree.locate(directory.asDirectory());
    if (place instanceof Location.InPackage within)
      return packages.filesOf(within.tarball()).list(place.url());
    if (place instanceof Location.Folder folder && isThere(folder)) {
      Set<String> names = new LinkedHashSet<>(folder.folder().names());
      InstalledFolder tarball = folder.tarball();
      if (tarball != null)
        names.addAll(packages.filesOf(tarball).list(place.url()).orElse(List.of()));
      return Optional.of(List.copyOf(names));
    }
    return place instanceof Location.Outside
        ? files.list(place.url()).map(names -> withNodeModules(names, place.url()))
        : Optional.empty();
  }

  private List<String> withNodeModules(List<String> onDisk, Url directory) {
    InstalledFolder installed = tree.nodeModulesOf(directory);
    if (installed == null) return onDisk;
    Set<String> names = new LinkedHashSet<>(onDisk);
    if (installed.names().isEmpty()) names.remove("node_modules");
    else names.add("node_modules");
    return List.copyOf(names);
  }

  /** Starts to fetch the package that the specifier names. */
  @Override
  public void anticipate(String specifier, Url importer) {
    files.anticipate(specifier, importer);
    // A package may have the name of a built-in module, and then most rules never look at it.
    if (!importer.isFile()
        || specifier.isEmpty()
        || PackageSpecifier.isPath(specifier)
        || Builtins.OF_NODE.find(specifier) != null) return;
    try {
      InstalledFolder named = tree.packageFor(PackageSpecifier.split(specifier).name(), importer);
      if (named == null) return;
      var unused = packages.prepare(named);
    } catch (ResolveException onlyAHint) {
      // The import itself will meet this fault, or a failed download, and report it.
    }
  }

  @Override
  public @Nullable List<String> versions(String name, String range) {
    return files.versions(name, range);
  }

  @Override
  public Optional<Url> virtualRoot() {
    return files.virtualRoot();
  }

  @Override
  public Map<Url, String> packagePaths() {
    return files.packagePaths();
  }

  @Override
  public long generation() {
    return files.generation();
  }

  @Override
  public Optional<List<Url>> changesSince(long generation) {
    return files.changesSince(generation).map(tree::withAliases);
  }

  @Override
  public boolean recheck(List<Url> missing) {
    List<Url> outside = new ArrayList<>();
    for (Url url : missing) {
      if (tree.locate(url) instanceof Location.Outside place) outside.add(place.url());
    }
    return !outside.isEmpty() && files.recheck(outside);
  }

  /** The options beyond npm's own settings. One builder can open any number of hosts. */
  public static final class Builder {
    private static final int MOST_SETTINGS_BYTES = 4 << 20;

    private final Map<String, String> settings = new HashMap<>();
    private Map<String, String> environment = System.getenv();
    private @Nullable Path cacheDirectory;
    private Consumer<String> progress = line -> {};

    private Builder() {}

    /** The registry for the packages whose scope has none of its own. */
    public Builder registry(Url registry) {
      if (!registry.isHttp())
        throw new IllegalArgumentException(
            registry.withLoginHidden() + " is no http: or https: URL");
      return setting("registry", Origins.withLoginShown(registry).toString());
    }

    /** Whether to keep to the cache, and never contact a server. */
    public Builder offline(boolean offline) {
      return setting("offline", String.valueOf(offline));
    }

    /** Sets what a line of .npmrc would, such as "https-proxy" or "os", and overrides that line. */
    public Builder setting(String key, String value) {
      settings.put(requireNonNull(key, "key"), requireNonNull(value, "value"));
      return this;
    }

    /**
     * The variables to go by in place of the process's, {@code HOME} and the proxies among them.
     */
    public Builder environment(Map<String, String> variables) {
      environment = Map.copyOf(variables);
      return this;
    }

    /**
     * Where packages are kept, on the default file system; unless set, {@code resolvent/packages}
     * in the user's cache folder.
     */
    public Builder cacheDirectory(Path directory) {
      cacheDirectory = requireNonNull(directory, "directory");
      return this;
    }

    /**
     * Takes short lines about downloads, on any thread. Each is meant to replace the one before.
     */
    public Builder progress(Consumer<String> listener) {
      progress = requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Reads the nearest lockfile at or above a directory. It fetches nothing yet.
     *
     * @throws ResolveException with {@code INVALID_PACKAGE_CONFIGURATION} if there is none, or it
     *     is not npm's of version 2 or 3, or it disagrees with a package.json
     */
    public LockedHost open(Path directory) {
      return open(
          DiskHost.of(directory.getFileSystem()), Url.of(directory.toAbsolutePath().normalize()));
    }

    /**
     * Like {@link #open(Path)}, over a host that has the project's own files under {@code file:}
     * URLs.
     */
    public LockedHost open(Host files, Url directory) {
      ProjectTree own = new FilesOfHost(files);
      UnaryOperator<Url> realPath =
          place -> HostFailures.asking(place, () -> files.realPath(place));
      Url lockfile = LockfileSearch.ofNpm(realPath.apply(directory.asDirectory()), own::exists);
      Url root = realPath.apply(lockfile.directory());
      ProjectTree disk = new FilesOfHost(DiskHost.create());
      NpmConfig config =
          new NpmConfig(
              settings,
              environment,
              root,
              file -> (file.isWithin(root) ? own : disk).read(file, MOST_SETTINGS_BYTES));
      NpmPlatform platform =
          new NpmPlatform(config.get("os"), config.get("cpu"), config.get("libc"));
      InstallPlan plan =
          new InstallPlan(
              root.resolve(lockfile.name()), own, platform, !config.isOn("legacy-peer-deps"));
      Path cache =
          cacheDirectory != null ? cacheDirectory : CacheFolder.of(environment, "packages");
      PackageStore store =
          new PackageStore(cache, new TarballSource(config, root, files::openStream), progress);
      return new LockedHost(
          files, root, new InstalledTree(root, plan, realPath), new OpenPackages(store));
    }
  }

  /** Asks each question once the package that it leads into is in the cache. */
  private final class AsyncView implements AsyncHost {
    private final Executor executor;

    AsyncView(Executor executor) {
      this.executor = requireNonNull(executor, "executor");
    }

    private <T extends @Nullable Object> CompletionStage<T> ask(
        Url url, Function<Host, T> question) {
      return CompletableFuture.completedFuture(url)
          .thenComposeAsync(this::whenFetched, executor)
          .thenApplyAsync(unused -> question.apply(LockedHost.this), executor);
    }

    private CompletionStage<Void> whenFetched(Url url) {
      return tree.locate(url) instanceof Location.InPackage inside
          ? packages.prepare(inside.tarball())
          : CompletableFuture.completedFuture(null);
    }

    @Override
    public CompletionStage<@Nullable Manifest> manifest(Url url) {
      return ask(url, host -> host.manifest(url));
    }

    @Override
    public CompletionStage<Boolean> exists(Url url) {
      return ask(url, host -> host.exists(url));
    }

    @Override
    public CompletionStage<Boolean> isDirectory(Url url, boolean assumed) {
      return ask(url, host -> host.isDirectory(url, assumed));
    }

    @Override
    public CompletionStage<Url> realPath(Url url) {
      return ask(url, host -> host.realPath(url));
    }

    @Override
    public CompletionStage<byte @Nullable []> read(Url url) {
      return ask(url, host -> host.read(url));
    }

    @Override
    public CompletionStage<byte @Nullable []> read(Url url, int mostBytes) {
      return ask(url, host -> host.read(url, mostBytes));
    }

    @Override
    public CompletionStage<@Nullable String> text(Url url) {
      return ask(url, host -> host.text(url));
    }

    @Override
    public CompletionStage<@Nullable List<String>> versions(String name, String range) {
      return ask(root, host -> host.versions(name, range));
    }

    @Override
    public CompletionStage<Boolean> recheck(List<Url> missing) {
      return ask(root, host -> host.recheck(missing));
    }

    @Override
    public long generation() {
      return LockedHost.this.generation();
    }

    @Override
    public Optional<List<Url>> changesSince(long generation) {
      return LockedHost.this.changesSince(generation);
    }
  }

  private record FilesOfHost(Host host) implements ProjectTree {
    @Override
    public boolean exists(Url place) {
      return HostFailures.asking(place, () -> host.exists(place));
    }

    /** A device such as /dev/null, with which people switch an .npmrc off, counts as no file. */
    @Override
    public byte @Nullable [] read(Url file, int mostBytes) {
      return exists(file) ? HostFailures.asking(file, () -> host.read(file, mostBytes)) : null;
    }

    @Override
    public List<String> names(Url directory) {
      return HostFailures.asking(directory, () -> host.list(directory).orElse(List.of()));
    }
  }
}
