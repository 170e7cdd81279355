package dev.resolvent.project;

import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.Problem.Kind;
import dev.resolvent.project.Problem.Severity;
import dev.resolvent.project.Problem.Verdict;
import dev.resolvent.project.model.Dependencies;
import dev.resolvent.project.model.Framework;
import dev.resolvent.project.model.PackageModel;
import dev.resolvent.project.model.ProjectModel;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the imports that work only because something else has installed their package. */
final class UndeclaredPackages {
  private static final Set<ScannedReference.Kind> NOT_LOADED =
      Set.of(
          ScannedReference.Kind.JSDOC,
          ScannedReference.Kind.REFERENCE_TYPES,
          ScannedReference.Kind.MOCK);

  private final ProjectModel project;
  private final ModuleGraph graph;

  UndeclaredPackages(ProjectModel project, ModuleGraph graph) {
    this.project = project;
    this.graph = graph;
  }

  /** Returns null if the import needs no declaration, or has one. */
  @Nullable Verdict judge(ImportEdge edge) {
    String name = Dependencies.packageIn(edge.source().specifier());
    Url target = edge.target().orElse(null);
    Url importer = edge.importer();
    if (name.isEmpty()
        || target == null
        || !target.isFile()
        || !importer.isFile()
        || Paths.isInNodeModules(importer)) return null;
    if (edge.source().isOptional()
        || (edge.reference().isPresent() && NOT_LOADED.contains(edge.reference().get().kind())))
      return null;
    PackageModel home = project.packageOf(importer);
    Dependencies dependencies = home.dependencies();
    if (dependencies.manifests().isEmpty()
        || dependencies.declares(name)
        || dependencies.isOwnName(name)) return null;
    // An alias may have the name of a package, and lead somewhere else.
    if (!liesIn(name, target, importer) && !liesIn(Dependencies.typesOf(name), target, importer))
      return null;
    if (dependencies.declares(Dependencies.typesOf(name))
        && (Extensions.isDeclaration(target.name()) || graph.isErased(edge))) return null;
    for (Framework framework : home.frameworks()) {
      if (framework.has(name) || framework.brings(name)) return null;
    }
    return new Verdict(
        Kind.UNDECLARED_PACKAGE,
        Severity.WARNING,
        null,
        Text.quoted(name) + " is installed, but package.json does not list it.",
        "Add it to the dependencies, or the import breaks once nothing else needs it.");
  }

  private boolean liesIn(String name, Url target, Url importer) {
    if (target.path().contains("/node_modules/" + name + "/")) return true;
    Url folder = project.installedFolder(name, importer);
    return folder != null && target.isWithin(project.files().realPath(folder));
  }
}
