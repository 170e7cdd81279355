package dev.resolvent.project;

import static java.util.Objects.requireNonNull;

import dev.resolvent.bare.BareRuntime;
import dev.resolvent.bundler.Bundler;
import dev.resolvent.host.Host;
import dev.resolvent.host.LockedHost;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.project.rules.RuleChoices;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a {@link Project}'s own files do not say. Each call replaces what an earlier one set. */
public final class ProjectBuilder {
  /** A thread that waits for a download uses no core. */
  private static final int THREADS_THAT_DOWNLOAD = 16;

  private final Host host;
  private final Url directory;
  private List<Url> entries = List.of();
  private List<String> ignored = List.of();
  private @Nullable Consumer<Bundler.Builder> bundlerOptions;
  private @Nullable Supplier<Bundler.Builder> platform;
  private RuleChoices.@Nullable Exact exact;
  private @Nullable Url tsconfig;
  private @Nullable Url plugAndPlay;
  private @Nullable IntConsumer progress;
  private LockedHost.@Nullable Builder lock;
  private int threads;
  private boolean findsPlugAndPlay = true;
  private boolean followsLinks = true;
  private boolean hasTypes = true;
  private boolean checksPackages;
  private boolean forbidsCycles;
  private boolean isShallow;

  ProjectBuilder(Host host, Url directory) {
    this.host = host;
    this.directory = directory;
  }

  /**
   * The files, and the directories of sources, to start from; the project's directory unless set.
   */
  public ProjectBuilder entries(List<Url> filesAndDirectories) {
    entries = List.copyOf(filesAndDirectories);
    return this;
  }

  /** Like {@link #entries(List)}, with paths from the project's directory. */
  public ProjectBuilder entries(String... paths) {
    return entries(Stream.of(paths).map(path -> FilePaths.resolve(directory, path)).toList());
  }

  /** Globs for the specifiers, and for the importing files, that a check passes over. */
  public ProjectBuilder ignore(String... patterns) {
    ignored = List.of(patterns);
    return this;
  }

  /**
   * Changes the bundler's rules, as with an alias that no config shows. It may be called many
   * times, on any thread.
   */
  public ProjectBuilder bundlerOptions(Consumer<Bundler.Builder> options) {
    bundlerOptions = requireNonNull(options, "options");
    return this;
  }

  /**
   * Says that one preset, such as {@code Bundler::nodeBuilder}, builds all of the project, so that
   * no other platform is tried.
   */
  public ProjectBuilder platform(Supplier<Bundler.Builder> preset) {
    platform = requireNonNull(preset, "preset");
    return this;
  }

  /** Resolves the imports of scripts with one algorithm, and with no framework or alias. */
  public ProjectBuilder rules(Algorithm algorithm) {
    exact = new RuleChoices.Exact(requireNonNull(algorithm, "algorithm"), algorithm, false);
    return this;
  }

  /**
   * Like {@link #rules}, for a runtime that loads the files as they are, such as Node.js. It never
   * sees an {@code import type}, so for those it is enough that TypeScript resolves them.
   */
  public ProjectBuilder runtime(Algorithm imports, Algorithm requires) {
    exact =
        new RuleChoices.Exact(
            requireNonNull(imports, "imports"), requireNonNull(requires, "requires"), true);
    return this;
  }

  /**
   * Like {@link #runtime(Algorithm, Algorithm)}, for Bare. Its addons, its assets and the
   * attributes of its imports are followed too, on each of the runtime's hosts.
   */
  public ProjectBuilder runtime(BareRuntime bare) {
    exact = new RuleChoices.Exact(bare.rulesFor("import"), bare.rulesFor("require"), true, bare);
    return this;
  }

  /** The tsconfig for every file, in place of the one that owns it. */
  public ProjectBuilder tsconfig(Url file) {
    tsconfig = requireNonNull(file, "file");
    return this;
  }

  /** The Yarn Plug'n'Play project for every file, in place of the nearest above it. */
  public ProjectBuilder plugAndPlay(Url project) {
    plugAndPlay = requireNonNull(project, "project");
    findsPlugAndPlay = true;
    return this;
  }

  /** Looks for packages in node_modules, even beneath a .pnp.cjs. */
  public ProjectBuilder withoutPlugAndPlay() {
    findsPlugAndPlay = false;
    return this;
  }

  /**
   * Takes the packages from npm's lockfile, and not from node_modules. Those that are reached and
   * that the cache lacks are fetched over the network, as {@link LockedHost} describes.
   */
  public ProjectBuilder locked() {
    return locked(LockedHost.builder());
  }

  /** Like {@link #locked()}, with a registry or other options of your own. */
  public ProjectBuilder locked(LockedHost.Builder options) {
    lock = requireNonNull(options, "options");
    return this;
  }

  /** Knows each file by the path that leads to it, and not by its real one. */
  public ProjectBuilder preserveSymlinks() {
    followsLinks = false;
    return this;
  }

  /** Makes a check follow imports into packages, and into the files that Git ignores. */
  public ProjectBuilder checkPackages() {
    checksPackages = true;
    return this;
  }

  /**
   * Makes a check report each cycle of imports that the project's modules follow while they load.
   */
  public ProjectBuilder forbidCycles() {
    forbidsCycles = true;
    return this;
  }

  /** Makes the graph list the modules of other packages, but not follow their imports. */
  public ProjectBuilder shallowGraph() {
    isShallow = true;
    return this;
  }

  /** Leaves the imports that are marked as types out of the graph. */
  public ProjectBuilder withoutTypeImports() {
    hasTypes = false;
    return this;
  }

  /**
   * The most threads that a walk uses, with the caller's; one for each core unless set, or 16 if
   * the project is locked.
   */
  public ProjectBuilder threads(int count) {
    if (count < 1) throw new IllegalArgumentException("The number of threads must be positive");
    threads = count;
    return this;
  }

  /** Reports the number of modules that a walk has done, on any thread but never on two at once. */
  public ProjectBuilder progress(IntConsumer listener) {
    progress = requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Opens the project. Its files are read when they are first needed.
   *
   * @throws ResolveException with {@code INVALID_REQUEST} if an entry does not exist, or with
   *     {@code INVALID_PACKAGE_CONFIGURATION} if it is {@link #locked} and has no usable lockfile
   */
  public Project open() {
    RuleChoices choices = new RuleChoices(bundlerOptions, platform, exact, tsconfig, followsLinks);
    return new Project(
        new ProjectOptions(
            lock == null
                ? host
                : LockedEntries.over(host, lock, entries.isEmpty() ? List.of(directory) : entries),
            directory,
            entries,
            choices,
            findsPlugAndPlay,
            plugAndPlay,
            ignored,
            checksPackages,
            forbidsCycles,
            isShallow,
            hasTypes,
            threads == 0 && lock != null ? THREADS_THAT_DOWNLOAD : threads,
            progress));
  }
}
