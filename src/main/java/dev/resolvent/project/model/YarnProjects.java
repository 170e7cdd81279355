package dev.resolvent.project.model;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.host.PnpHost;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.cache.BoundedCache;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Installation;
import dev.resolvent.machine.stack.TaskMachine;
import dev.resolvent.pnp.data.PnpFiles;
import dev.resolvent.pnp.data.PnpInstallation;
import dev.resolvent.pnp.data.PnpPaths;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells which Plug'n'Play project an importer belongs to. That is the nearest one above it. Yarn
 * also puts packages outside their project, as in its global cache, and those belong to the most
 * recent project that lists them, or else to that of the working directory.
 */
public final class YarnProjects {

  private static final int LONGEST_URL = 16_384;
  private static final String NODE_MODULES = "/node_modules/";
  private static final String VIRTUAL = "/__virtual__/";

  private final Host files;
  private final int mostProjects;
  private final @Nullable Url workingDirectory;
  private @Nullable PnpHost host;

  /** The projects by their directories, with the most recent last. */
  private final Map<Url, PnpInstallation> recent = new LinkedHashMap<>();

  /** The project's directory for each directory that has been asked about. */
  private final BoundedCache<Url, Optional<Url>> nearest = new BoundedCache<>(4 << 20);

  private long generation;

  /** {@code workingDirectory} is null if the files are not the disk's. */
  public YarnProjects(Host files, @Nullable Url workingDirectory, int mostProjects) {
    this.mostProjects = mostProjects;
    this.files = files;
    this.workingDirectory = workingDirectory;
    this.generation = files.generation();
  }

  /** The files, with zip files and virtual folders opened up. */
  public PnpHost host() {
    if (host == null) host = PnpHost.of(files);
    return host;
  }

  /** Closes the zip files that {@link #host} has opened. */
  public void close() {
    if (host != null) host.close();
  }

  /** The directory of the importer's project, or null if Plug'n'Play has nothing to do with it. */
  public @Nullable Url projectOf(Url importer) {
    if (!mayBeOnDisk(importer)) return null;
    Url directory = importer.directory();
    boolean isZipped = PnpPaths.mayLeadIntoZip(directory);
    Url above = nearestTo(directory);
    // One project's cache can serve others, and a stray .pnp.cjs can lie above the global cache.
    if (above != null && (!isZipped || lists(above, directory, true))) return above;
    Url current = workingDirectory == null ? null : nearestTo(workingDirectory);
    if (current == null && recent.isEmpty() && !isZipped) return null;
    List<Url> known = new ArrayList<>(recent.keySet());
    if (current != null && !known.contains(current)) known.add(0, current);
    for (int i = known.size() - 1; i >= 0; i--) {
      if (lists(known.get(i), directory, isZipped)) return known.get(i);
    }
    // Even with no table, the modules of a zipped package can import each other.
    if (above != null || !isZipped) return above;
    return host().exists(directory) && !files.exists(directory) ? zipFolder(directory) : null;
  }

  /**
   * The directory of the project that a user has named, or null if there is none at or above it.
   */
  public @Nullable Url named(Url place) {
    if (!mayBeOnDisk(place)) return null;
    Url directory = place.asDirectory();
    Url project = nearestTo(directory);
    return project == null && isNowAbove(directory) ? nearestTo(directory) : project;
  }

  private static Url zipFolder(Url directory) {
    String text = directory.toString();
    return Url.parse(text.substring(0, PnpPaths.endOfZipName(text, 0))).directory();
  }

  /**
   * Whether a project lies above an importer, once the host has looked again for what it missed.
   */
  public boolean isNowAbove(Url importer) {
    if (!mayBeOnDisk(importer)) return false;
    List<Url> scripts = new ArrayList<>();
    for (Url at = outsidePackages(importer.directory()); at != null; at = at.parent())
      scripts.add(at.resolve(PnpFiles.SCRIPT));
    files.recheck(scripts);
    return nearestTo(importer.directory()) != null;
  }

  /** A walk up from a longer URL would take long, before the rules have applied their limits. */
  private static boolean mayBeOnDisk(Url url) {
    return url.isFile() && url.length() <= LONGEST_URL;
  }

  /** A project's table. From now on, the project is among those that may list a package. */
  public PnpInstallation installation(Url project) {
    PnpInstallation known = recent.get(project);
    if (known != null) return known;
    if (recent.size() == mostProjects) recent.remove(recent.keySet().iterator().next());
    return recent.computeIfAbsent(project, PnpInstallation::new);
  }

  /** Makes a project the most recent. */
  public void touch(Url project) {
    PnpInstallation installation = installation(project);
    if (recent.size() > 1) {
      recent.remove(project);
      recent.put(project, installation);
    }
  }

  /** A broken table must not fail an import that may have nothing to do with it. */
  private boolean lists(Url project, Url directory, boolean ifBroken) {
    Frame<Optional<Installation.Reach>> search = installation(project).reachOf(directory);
    try {
      return Resolver.run(TaskMachine.of(directory, search, Optional::isPresent), host());
    } catch (ResolveException e) {
      return ifBroken;
    }
  }

  private @Nullable Url nearestTo(Url directory) {
    if (generation != files.generation()) {
      generation = files.generation();
      nearest.clear();
    }
    Optional<Url> known = nearest.get(directory);
    if (known == null) {
      Url at = outsidePackages(directory);
      while (at != null && !holdsScript(at)) at = at.parent();
      known = Optional.ofNullable(at);
      nearest.put(directory, known, 100L + directory.length());
    }
    return known.orElse(null);
  }

  /** A directory that cannot be searched is reported by the rules, if they need it at all. */
  private boolean holdsScript(Url directory) {
    try {
      return files.exists(directory.resolve(PnpFiles.SCRIPT));
    } catch (Exception e) {
      return false;
    }
  }

  /**
   * Where the search for a .pnp.cjs starts. One in node_modules was published with a package by
   * mistake. One in a virtual folder is the project's own under another URL, from which its
   * relative paths would lead astray.
   */
  private static Url outsidePackages(Url directory) {
    String text = directory.toString();
    int at = text.indexOf(NODE_MODULES);
    int virtual = text.indexOf(VIRTUAL);
    if (virtual >= 0 && (at < 0 || virtual < at) && PnpPaths.endOfMounts(text) > 0) at = virtual;
    return at < 0 ? directory : Url.parse(text.substring(0, at + 1));
  }
}
