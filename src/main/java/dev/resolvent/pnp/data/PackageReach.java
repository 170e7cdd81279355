package dev.resolvent.pnp.data;

import dev.resolvent.machine.stack.Installation;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * RESOLVE_TO_UNQUALIFIED for the imports of one package.
 *
 * @param project the project that has installed it
 * @param owner the importing package
 */
record PackageReach(PnpProject project, PnpPackage owner) implements Installation.Reach {
  /** Under this name, every package can import Yarn's own loader. */
  private static final String API = "pnpapi";

  @Override
  public @Nullable Url locate(String name) {
    if (name.equals(API)) return project.root().resolve(PnpFiles.SCRIPT);
    PnpPackage found = dependency(name);
    return found == null ? null : project.homeOf(found);
  }

  @Override
  public @Nullable Url locateTool(String name) {
    PnpPackage found = dependency(name);
    if (found == null) found = provided(project.table().topLevel().dependencies, name);
    return found == null ? null : project.homeOf(found);
  }

  private @Nullable PnpPackage dependency(String name) {
    PnpPackage declared = provided(owner.dependencies, name);
    if (declared != null || owner.name == null || owner.isExcludedFromFallback) return declared;
    // RESOLVE_VIA_FALLBACK.
    for (Map<String, PnpPackage> fallback : project.table().fallbacks()) {
      PnpPackage lent = provided(fallback, name);
      if (lent != null) return lent;
    }
    return null;
  }

  private static @Nullable PnpPackage provided(Map<String, PnpPackage> packages, String name) {
    PnpPackage found = packages.get(name);
    return PnpPackage.UNMET_PEER.equals(found) ? null : found;
  }

  @Override
  public String explain(String name) {
    if (name.equals(API)) return "Under Plug'n'Play, 'pnpapi' is Yarn's own loader.";
    String wanted = Text.quoted(name);
    String importer = (owner.isWorkspace ? "the workspace " : "") + owner.label();
    PnpPackage found = dependency(name);
    if (found != null) {
      String how =
          provided(owner.dependencies, name) != null
              ? ", as a dependency of " + importer + "."
              : ". It comes from the fallback, since " + importer + " has no such dependency.";
      return "In " + project.file() + ", " + wanted + " is " + found.label() + how;
    }
    String source = "According to " + project.file() + ", " + importer;
    if (owner.dependencies.containsKey(name)) {
      return source
          + " has "
          + wanted
          + " as a peer dependency, which nothing provides. "
          + "Add it to the dependencies of "
          + providersOf(name)
          + ".";
    }
    return source + " does not declare " + wanted + " as a dependency. " + remedy();
  }

  private String remedy() {
    if (!owner.isWorkspace && owner.name != null)
      return "Until that package does, declare it under packageExtensions in .yarnrc.yml.";
    Url manifest = PackageFile.urlIn(PnpPaths.physical(project.homeOf(owner)));
    return "Add it to " + manifest + ", and run 'yarn install'.";
  }

  /** The packages that have to provide a peer: the nearest dependents that do not pass it on. */
  private String providersOf(String peer) {
    Set<String> labels = new TreeSet<>();
    Set<PnpPackage> passing = new HashSet<>(List.of(owner));
    for (Set<PnpPackage> level = Set.of(owner); !level.isEmpty() && labels.isEmpty(); ) {
      Set<PnpPackage> next = new HashSet<>();
      for (PnpPackage other : project.table().owners().values()) {
        if (passing.contains(other)
            || other.dependencies.values().stream().noneMatch(level::contains)) continue;
        if (other.dependencies.containsKey(peer)) next.add(other);
        else labels.add(other.label());
      }
      passing.addAll(next);
      level = next;
    }
    if (labels.isEmpty()) return owner.label();
    return String.join(" and ", labels.stream().limit(3).toList());
  }

  @Override
  public String howToReinstall() {
    return "Run 'yarn install'.";
  }
}
