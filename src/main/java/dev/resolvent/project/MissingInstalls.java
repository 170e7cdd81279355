package dev.resolvent.project;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static java.util.Objects.requireNonNullElse;

import dev.resolvent.graph.ImportEdge;
import dev.resolvent.host.npm.lock.LockfileSearch;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.Problem.Kind;
import dev.resolvent.project.Problem.Severity;
import dev.resolvent.project.Problem.Verdict;
import dev.resolvent.project.model.Dependencies;
import dev.resolvent.project.model.ProjectModel;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the imports that fail because nothing is installed, so that a check says so once. */
final class MissingInstalls {
  /**
   * The imports that wait for one run of an installer.
   *
   * @param lockfile npm's lockfile for the manifest, if it has one
   * @param required those of the packages that the installer has to bring
   * @param possible those of other packages, which it may bring too
   */
  record Group(
      PackageFile manifest,
      @Nullable Url lockfile,
      List<ImportEdge> required,
      List<ImportEdge> possible) {
    /** The one problem, which stands at the first required import. */
    Verdict verdict() {
      int others = required.size() - 1;
      String more =
          others == 0
              ? ""
              : others == 1 ? " and 1 more import" : " and " + others + " more imports";
      return new Verdict(
          Kind.NOT_INSTALLED,
          Severity.ERROR,
          MODULE_NOT_FOUND,
          "The dependencies of "
              + manifest.url()
              + " are not installed, so "
              + Text.quoted(required.get(0).source().specifier())
              + more
              + " cannot be found.",
          lockfile == null
              ? "Install the project's dependencies."
              : "Install the project's dependencies, or check "
                  + lockfile.directory()
                  + " with --locked, which takes them from its "
                  + lockfile.name()
                  + ".");
    }
  }

  private final ProjectModel project;
  private final BrokenImports broken;
  private final Map<Url, Boolean> isEmptyByManifest = new HashMap<>();
  private final Map<Url, Group> groups = new LinkedHashMap<>();

  MissingInstalls(ProjectModel project, BrokenImports broken) {
    this.project = project;
    this.broken = broken;
  }

  /** Takes a broken import if an install may mend it, and says whether it has. */
  boolean take(ImportEdge edge) {
    String name = broken.absentPackage(edge);
    Dependencies dependencies = project.packageOf(edge.importer()).dependencies();
    if (name.isEmpty()
        || dependencies.manifests().isEmpty()
        || Paths.isInNodeModules(edge.importer())) return false;
    PackageFile declarer = dependencies.declarerOf(name, edge.source().isTypeOnly());
    PackageFile manifest = requireNonNullElse(declarer, dependencies.manifests().get(0));
    PackageFile root = requireNonNullElse(project.workspaceRootOf(manifest), manifest);
    if (!hasNothingInstalled(manifest)) return false;
    if (declarer == null && !(hasNothingInstalled(root) && broken.canOnlyNameAPackage(edge)))
      return false;
    Group group =
        groups.computeIfAbsent(
            root.url(),
            unused -> new Group(root, lockfileBeside(root), new ArrayList<>(), new ArrayList<>()));
    boolean isRequired =
        declarer != null && !dependencies.isOptional(name) && !edge.source().isOptional();
    return (isRequired ? group.required() : group.possible()).add(edge);
  }

  private @Nullable Url lockfileBeside(PackageFile manifest) {
    Url found = LockfileSearch.nearest(manifest.directory(), project.files()::has);
    return found != null && LockfileSearch.isOfNpm(found) && found.isWithin(manifest.directory())
        ? found
        : null;
  }

  Collection<Group> groups() {
    return groups.values();
  }

  private boolean hasNothingInstalled(PackageFile manifest) {
    return isEmptyByManifest.computeIfAbsent(
        manifest.url(), unused -> project.hasNothingInstalled(manifest));
  }
}
