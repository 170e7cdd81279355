package dev.resolvent.host.npm.lock;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What npm ci puts where. That is not all of the lockfile: it leaves out the optional packages that
 * are for another system, and whatever no package.json of the project leads to any more. Every path
 * starts from the lockfile's directory.
 */
public final class InstallPlan {
  private final Lockfile lock;
  private final boolean installsPeers;
  private final Map<String, JsonObject> manifests = new LinkedHashMap<>();
  private final Map<String, LockedPackage> packages = new LinkedHashMap<>();
  private final Map<String, String> links = new LinkedHashMap<>();

  /**
   * @throws ResolveException if the lockfile cannot be read, or disagrees with a package.json
   */
  public InstallPlan(Url lockfile, ProjectTree files, NpmPlatform platform, boolean installsPeers) {
    this.installsPeers = installsPeers;
    this.lock = new Lockfile(lockfile, files);
    JsonObject root = Lockfile.readObject(lockfile.resolve("package.json"), files);
    if (root == null) throw lock.invalid("there is no package.json beside it");
    manifests.put("", root);
    for (String folder : new Workspaces(lock, files).namedBy(root)) {
      JsonObject manifest = Lockfile.readObject(manifestIn(folder), files);
      if (manifest != null) manifests.put(folder, manifest);
    }
    new LockAgreement(lock, manifests, installsPeers).check();

    List<LockEntry> starts = new ArrayList<>(List.of(new LockEntry("", root)));
    for (LockEntry entry : lock.entries()) {
      String target = entry.linkTarget();
      if (target != null && manifests.containsKey(target)) starts.add(entry);
    }
    for (LockEntry entry : reachedFrom(starts, unsuitedTo(platform, starts), true)) {
      if (!entry.isInNodeModules()) continue;
      String target = entry.linkTarget();
      if (target != null) links.put(entry.path, target);
      else if (!isInTarballOfAnother(entry)) packages.put(entry.path, entry.toPackage());
    }
  }

  private Url manifestIn(String folder) {
    return FilePaths.resolve(lock.url(), folder + "/package.json");
  }

  /** The packages that have a tarball of their own, by folder. */
  public Map<String, LockedPackage> packages() {
    return packages;
  }

  /** The folder that each link leads to. */
  public Map<String, String> links() {
    return links;
  }

  /** The project and its workspaces, whose node_modules npm ci deletes first. */
  public Set<String> ownFolders() {
    return manifests.keySet();
  }

  /**
   * The optional packages for other systems, with the optional ones that cannot do without them. As
   * in npm, the dependencies decide what is optional, because the lockfile's own marks may be
   * wrong.
   */
  private Set<LockEntry> unsuitedTo(NpmPlatform platform, List<LockEntry> starts) {
    Deque<LockEntry> waiting = new ArrayDeque<>();
    for (LockEntry entry : lock.entries()) {
      if (!platform.suits(entry)) waiting.add(entry);
    }
    if (waiting.isEmpty()) return Set.of();
    Set<LockEntry> required = reachedFrom(starts, Set.of(), false);
    waiting.removeIf(required::contains);
    Map<LockEntry, List<LockEntry>> dependents = new HashMap<>();
    for (LockEntry entry : lock.entries()) {
      if (required.contains(entry)) continue;
      for (Need need : entry.needs().values()) {
        LockEntry needed = need.isVital() ? lock.lookUp(need.name(), entry.path) : null;
        if (needed != null)
          dependents.computeIfAbsent(needed, unused -> new ArrayList<>()).add(entry);
      }
    }
    Set<LockEntry> unsuited = new HashSet<>();
    while (!waiting.isEmpty()) {
      LockEntry entry = waiting.remove();
      if (unsuited.add(entry)) waiting.addAll(dependents.getOrDefault(entry, List.of()));
    }
    return unsuited;
  }

  private Set<LockEntry> reachedFrom(
      List<LockEntry> starts, Set<LockEntry> unsuited, boolean withOptional) {
    Set<LockEntry> reached = new LinkedHashSet<>(starts);
    Deque<LockEntry> waiting = new ArrayDeque<>(starts);
    while (!waiting.isEmpty()) {
      for (LockEntry next : neededBy(waiting.remove(), withOptional)) {
        if (!unsuited.contains(next) && reached.add(next)) waiting.add(next);
      }
    }
    return reached;
  }

  private List<LockEntry> neededBy(LockEntry entry, boolean withOptional) {
    String target = entry.linkTarget();
    if (target != null) {
      LockEntry linked = lock.at(target);
      return linked == null ? List.of() : List.of(linked);
    }
    List<LockEntry> needed = new ArrayList<>();
    JsonObject manifest = manifests.get(entry.path);
    for (Need need : (manifest != null ? Need.allIn(manifest, true) : entry.needs()).values()) {
      boolean isInstalled =
          switch (need.kind()) {
            case REQUIRED -> true;
            case OPTIONAL -> withOptional;
            case PEER -> installsPeers;
            case OPTIONAL_PEER -> false;
          };
      if (!isInstalled) continue;
      LockEntry found = lock.lookUp(need.name(), entry.path);
      if (found != null) needed.add(found);
      else if (need.kind() == Need.Kind.REQUIRED && countsOnLockfile(entry))
        throw lock.outdated(
            entry.toPackage() + " needs " + need.name() + ", but the lockfile has no such package");
    }
    return needed;
  }

  /** A package that brings its own dependencies, or its own lockfile, answers for them itself. */
  private boolean countsOnLockfile(LockEntry entry) {
    for (LockEntry at = entry; at != null; at = lock.packageAround(at)) {
      if (at.is("hasShrinkwrap") || at.json.get("bundleDependencies") != null) return false;
    }
    return entry.isInNodeModules() && !entry.is("inBundle");
  }

  /**
   * Whether an entry is bundled with a package. What the project itself bundles is "inBundle" too,
   * but has to be fetched.
   */
  private boolean isInTarballOfAnother(LockEntry entry) {
    if (!entry.is("inBundle")) return false;
    for (LockEntry at = lock.packageAround(entry); at != null; at = lock.packageAround(at)) {
      if (!at.is("inBundle") || at.json.get("bundleDependencies") != null) return true;
    }
    return false;
  }
}
