package dev.resolvent.project.model;

import dev.resolvent.importmap.ImportMap;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.project.config.BuildConfig;
import dev.resolvent.project.config.ConfiguredAlias;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One package of a project, as its files describe it. It is read once, and threads may share it.
 */
public final class PackageModel {
  private final ProjectFiles files;
  private final Url directory;
  private final boolean isInstalled;
  private final Dependencies dependencies;
  private final List<Framework> frameworks;
  private final List<BuildConfig> configs = new ArrayList<>();
  private final List<ConfiguredAlias> frameworkAliases = new ArrayList<>();
  private final List<ImportMap> denoMaps = new ArrayList<>();
  private final Platform platform;
  private @Nullable PackageContents contents;

  /**
   * {@code outer} is the package around this one. For a package in node_modules that is the
   * application, whose build also builds what it has installed.
   */
  PackageModel(ProjectFiles files, Url directory, @Nullable PackageModel outer) {
    this.files = files;
    this.directory = directory;
    this.isInstalled = Paths.isInNodeModules(directory);
    Manifest manifest = manifestIn(files, directory);
    List<PackageFile> manifests = new ArrayList<>();
    if (manifest != null) manifests.add(new PackageFile(PackageFile.urlIn(directory), manifest));
    if (outer != null && outer.isInstalled == isInstalled)
      manifests.addAll(outer.dependencies.manifests());
    this.dependencies = new Dependencies(List.copyOf(manifests));

    Set<Framework> used = new LinkedHashSet<>(Framework.usedBy(dependencies));
    if (!isInstalled) {
      configs.add(BuildConfig.in(files, directory, manifest));
      for (Framework framework : used) frameworkAliases.addAll(framework.aliasesIn(directory));
      Url deno = DenoConfig.in(files, directory);
      if (deno != null) denoMaps.addAll(DenoConfig.mapsOf(files, deno));
    }
    if (outer != null) {
      used.addAll(outer.frameworks);
      configs.addAll(outer.configs);
      frameworkAliases.addAll(outer.frameworkAliases);
      if (!isInstalled) denoMaps.addAll(outer.denoMaps);
    }
    this.frameworks = List.copyOf(used);
    boolean hasOwnBuild =
        !isInstalled && manifest != null && !Dependencies.listedIn(manifest).isEmpty();
    this.platform =
        outer != null && isInstalled
            ? outer.platform
            : readPlatform(hasOwnBuild || outer == null ? null : outer.platform);
  }

  private static @Nullable Manifest manifestIn(ProjectFiles files, Url directory) {
    try {
      return files.host().manifest(PackageFile.urlIn(directory));
    } catch (Exception unreadable) {
      // The imports that depend on this manifest report it.
      return null;
    }
  }

  /** A package.json that lists no dependency, as one that only sets "type", inherits its build. */
  private Platform readPlatform(@Nullable Platform inherited) {
    BuildConfig own = configs.isEmpty() ? BuildConfig.NONE : configs.get(0);
    Set<String> otherExtensions = new LinkedHashSet<>();
    Set<Url> loadPaths = new LinkedHashSet<>();
    for (Framework framework : frameworks) otherExtensions.addAll(framework.extensions());
    for (BuildConfig config : configs) {
      otherExtensions.addAll(config.extensions());
      loadPaths.addAll(config.loadPaths());
    }
    List<PackageFile> nearest =
        dependencies.manifests().subList(0, Math.min(1, dependencies.manifests().size()));
    boolean isNative =
        inherited != null
            ? inherited.isNative()
            : Framework.REACT_NATIVE.isAmong(new Dependencies(nearest));
    return new Platform(
        isNative,
        own.extensions(),
        own.conditions(),
        List.copyOf(otherExtensions),
        List.copyOf(loadPaths));
  }

  /** Where its package.json or deno.json is. Files with neither share the project's directory. */
  public Url directory() {
    return directory;
  }

  public Dependencies dependencies() {
    return dependencies;
  }

  public List<Framework> frameworks() {
    return frameworks;
  }

  public boolean usesReactNative() {
    return frameworks.contains(Framework.REACT_NATIVE);
  }

  /** Its own configs, and then those of the packages around it. */
  public List<BuildConfig> configs() {
    return configs;
  }

  public List<ConfiguredAlias> frameworkAliases() {
    return frameworkAliases;
  }

  /** The import maps that Deno applies, nearest first; none unless there is a deno.json. */
  public List<ImportMap> denoMaps() {
    return denoMaps;
  }

  public Platform platform() {
    return platform;
  }

  /** It takes a listing of the whole package, so it is only read once an import has failed. */
  public synchronized PackageContents contents() {
    if (contents == null) contents = new PackageContents(files.host(), directory);
    return contents;
  }
}
