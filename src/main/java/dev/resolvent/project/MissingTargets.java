package dev.resolvent.project;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.graph.ImportEdge;
import dev.resolvent.machine.Attempt;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.NotFoundException;
import dev.resolvent.project.files.SourceFiles;
import dev.resolvent.project.model.Dependencies;
import dev.resolvent.project.model.PackageModel;
import dev.resolvent.project.model.ProjectModel;
import dev.resolvent.project.rules.ProjectRules;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which missing file a broken import has led to, so that its message can name it. */
final class MissingTargets {
  private static final int MOST_PLACES = 40;

  private final ProjectModel project;
  private final ProjectRules rules;

  MissingTargets(ProjectRules rules) {
    this.rules = rules;
    this.project = rules.project();
  }

  /**
   * The missing file that the "exports" or the "imports" of a package.json lead to, or null. A user
   * cannot guess from the specifier which it is.
   */
  @Nullable Url mappedTarget(ImportEdge edge, ResolveException error) {
    String specifier = edge.source().specifier();
    String name = Dependencies.packageIn(specifier);
    if (name.isEmpty() || error.code() != MODULE_NOT_FOUND) return null;
    Url importer = edge.importer();
    if (name.startsWith("#")) {
      Url first = error.tried().isEmpty() ? null : error.tried().get(0).url();
      boolean isMapped =
          first != null
              && project.packageOf(importer).dependencies().has("imports")
              && !rules.isMapped(specifier, importer)
              && !first.path().contains("/node_modules/%23");
      return isMapped ? first : null;
    }
    // Only "not found" lists its candidates, so for any other error the import is traced.
    List<Url> places =
        error instanceof NotFoundException
            ? error.tried().stream().map(Attempt::url).toList()
            : rules.resolverFor(specifier, importer).trace(specifier, importer).exchanges().stream()
                .flatMap(
                    exchange ->
                        exchange.question() instanceof Candidate file
                            ? Stream.of(file.url())
                            : Stream.empty())
                .toList();
    for (Url place : places) {
      PackageModel owner = project.packageOf(place);
      boolean isThePackage =
          owner.dependencies().isOwnName(name)
              || owner.directory().path().endsWith("/" + name + "/");
      if (isThePackage && owner.dependencies().has("exports") && place.isWithin(owner.directory()))
        return place;
    }
    return null;
  }

  /** The ignored folder, or file, that the import has led to; null if there is none. */
  @Nullable Url ignoredTarget(ImportEdge edge, ResolveException error, @Nullable Url mappedTarget) {
    if (!edge.importer().isFile()) return null;
    Set<Url> places = new LinkedHashSet<>();
    String specifier = edge.source().specifier();
    if (mappedTarget != null) places.add(mappedTarget);
    if (Paths.isRelative(specifier)) places.add(FilePaths.resolve(edge.importer(), specifier));
    // Of the later candidates only the folders count. Git may ignore "a.js" as compiled output,
    // and that says nothing about an import of "./a".
    for (Attempt attempt : error.tried())
      places.add(places.isEmpty() ? attempt.url() : attempt.url().directory());
    for (Url place : places.stream().filter(Url::isFile).limit(MOST_PLACES).toList()) {
      Url real = project.files().realPath(place);
      Url ignored =
          Paths.isInNodeModules(real.asDirectory())
              ? null
              : SourceFiles.ignoredPartOf(project.files(), real);
      if (ignored != null && !edge.importer().isWithin(ignored.asDirectory())) return ignored;
    }
    return null;
  }
}
