package dev.resolvent.project.model;

import static java.util.Objects.requireNonNull;

import dev.resolvent.driver.Resolver;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Task;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.TaskMachine;
import dev.resolvent.project.config.BuildConfig;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.typescript.config.ChooseConfig;
import dev.resolvent.typescript.config.ConfigChoice;
import dev.resolvent.typescript.config.ConfigLoader;
import dev.resolvent.typescript.config.TsProject;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.Option;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the package, the installation and the tsconfig of each file. Threads may share it. */
public final class ProjectModel {
  private final ProjectFiles files;
  private final Url directory;
  private final Installations installations;
  private final @Nullable Url tsconfig;
  private final Sites sites;
  private final ConfigLoader configLoader = new ConfigLoader(CompilerOptions.NONE);

  /** For each directory that has been asked about, the package at or above it. */
  private final Map<Url, Optional<PackageModel>> packages = new ConcurrentHashMap<>();

  private final Map<Url, PackageModel> withoutManifest = new ConcurrentHashMap<>();
  private final Map<Url, BuildConfig> innerConfigs = new ConcurrentHashMap<>();
  private final Map<Url, Optional<TsProject>> tsconfigs = new ConcurrentHashMap<>();

  /** {@code tsconfig} is null if each file goes by the one that owns it. */
  public ProjectModel(
      ProjectFiles files, Url directory, Installations installations, @Nullable Url tsconfig) {
    this.files = files;
    this.directory = directory;
    this.installations = installations;
    this.tsconfig = tsconfig;
    this.sites = new Sites(files);
  }

  public ProjectFiles files() {
    return files;
  }

  public Installations installations() {
    return installations;
  }

  public Sites sites() {
    return sites;
  }

  public PackageModel packageOf(Url file) {
    Url start = file.isFile() ? file.directory() : directory;
    Optional<PackageModel> known = packages.get(start);
    if (known == null) known = search(start);
    if (known.isPresent()) return known.get();
    Url top = start.isWithin(directory) ? directory : start;
    return withoutManifest.computeIfAbsent(top, at -> new PackageModel(files, at, null));
  }

  /** Reads the packages from the outermost inwards, since each builds on the one around it. */
  private Optional<PackageModel> search(Url start) {
    Deque<Url> unread = new ArrayDeque<>();
    Url at = start;
    for (; at != null && !packages.containsKey(at); at = at.parent()) unread.push(at);
    Optional<PackageModel> nearest =
        at == null ? Optional.empty() : requireNonNull(packages.get(at));
    for (Url inner : unread) {
      Optional<PackageModel> outer = nearest;
      nearest =
          packages.computeIfAbsent(
              inner,
              unused ->
                  isPackage(inner)
                      ? Optional.of(new PackageModel(files, inner, outer.orElse(null)))
                      : outer);
    }
    return nearest;
  }

  private boolean isPackage(Url at) {
    return files.has(PackageFile.urlIn(at))
        || (!Paths.isInNodeModules(at) && DenoConfig.in(files, at) != null);
  }

  /** The configs in the folders between a file and its package, and then those of the package. */
  public List<BuildConfig> configsAround(Url file, PackageModel home) {
    List<BuildConfig> configs = new ArrayList<>();
    for (Url at = file.directory();
        at != null && at.isWithin(home.directory()) && !at.equals(home.directory());
        at = at.parent()) {
      if (!Paths.isInNodeModules(at))
        configs.add(innerConfigs.computeIfAbsent(at, inner -> BuildConfig.in(files, inner, null)));
    }
    configs.addAll(home.configs());
    return configs;
  }

  /** The tsconfig that a file goes by. The imports that need a broken one report it. */
  public Optional<TsProject> tsconfigOf(Url file) {
    return tsconfigs.computeIfAbsent(file, this::loadTsconfig);
  }

  private Optional<TsProject> loadTsconfig(Url file) {
    ChooseConfig choice =
        tsconfig == null
            ? ChooseConfig.owning(file, configLoader)
            : ChooseConfig.named(tsconfig, false, configLoader);
    try {
      Task<Optional<TsProject>> task =
          TaskMachine.of(file, choice, found -> found.map(ConfigChoice::project));
      return Resolver.run(installations.givenTo(task, file), files.host());
    } catch (ResolveException broken) {
      return Optional.empty();
    }
  }

  public boolean hasOption(Url file, Option flag) {
    return tsconfigOf(file).filter(config -> config.options().flag(flag, false)).isPresent();
  }

  /**
   * Whether TypeScript leaves an import in place even when none of its names is used as a value.
   */
  public boolean keepsImports(Url file) {
    return hasOption(file, Option.VERBATIM_MODULE_SYNTAX)
        || hasOption(file, Option.PRESERVE_VALUE_IMPORTS);
  }

  /** The folder in node_modules that a file would take a package from, or null. */
  public @Nullable Url installedFolder(String name, Url file) {
    for (Url at = file.isFile() ? file.directory() : null; at != null; at = at.parent()) {
      Url folder = FilePaths.resolve(at, "node_modules/" + name + "/");
      if (files.has(folder)) return folder;
    }
    return null;
  }

  public boolean isInstalled(String name, Url file) {
    if (installations.of(file) == null) return installedFolder(name, file) != null;
    // Plug'n'Play has no node_modules, and its install covers whatever is required.
    Dependencies dependencies = packageOf(file).dependencies();
    return dependencies.declares(name) && !dependencies.isOptional(name);
  }

  /** Whether a specifier names a package that is listed and not installed. */
  public boolean isMissingDependency(String specifier, Url file) {
    String name = Dependencies.packageIn(specifier);
    return packageOf(file).dependencies().declares(name) && !isInstalled(name, file);
  }

  /** Whether there is no sign that an installer has ever run for a package.json. */
  public boolean hasNothingInstalled(PackageFile file) {
    return !files.has(file.directory().resolve("node_modules/"))
        && Dependencies.listedIn(file.manifest()).stream()
            .noneMatch(name -> isInstalled(name, file.url()));
  }

  /** The package.json of the workspace that a package is installed with, or null. */
  public @Nullable PackageFile workspaceRootOf(PackageFile file) {
    for (PackageFile above : packageOf(file.url()).dependencies().manifests()) {
      if (above.manifest().get("workspaces") != null
          || files.has(above.directory().resolve("pnpm-workspace.yaml"))) return above;
    }
    return null;
  }
}
