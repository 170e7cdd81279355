package dev.resolvent.typescript.config;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.typescript.options.Option;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the config that owns a file, as TypeScript's language server does. It goes up through each
 * tsconfig.json and jsconfig.json, and tries each of them and then the projects that it references.
 */
final class FindOwner extends ChooseConfig {
  private static final String JSCONFIG = "jsconfig.json";
  private static final String NODE_MODULES = "/node_modules/";

  private final Url file;

  /** The first config on the way up, which applies if none owns the file. */
  private @Nullable TsProject nearest;

  /** A project that contains the file, but leaves it to one of its references. */
  private @Nullable TsProject lastResort;

  FindOwner(Url importer, ConfigLoader loader) {
    super(loader);
    // A directory stands for a TypeScript file in it.
    Url canonical = FilePaths.canonical(importer);
    this.file = canonical.isDirectory() ? canonical.resolve("index.ts") : canonical;
  }

  @Override
  protected Move start() {
    if (!file.hasRootedPath()) return finish(Optional.empty());
    // The configs that packages ship are for building them, and say nothing about their users.
    String directory = file.directory().toString();
    int packages = directory.indexOf(NODE_MODULES);
    Url first = packages < 0 ? file.directory() : Url.parse(directory.substring(0, packages + 1));
    return tryConfig(first.resolve(USUAL_NAME));
  }

  private Move tryConfig(Url config) {
    return loadProject(
        config, project -> project.isFound() ? tryProject(project.value()) : tryAfter(config));
  }

  private Move tryAfter(Url config) {
    if (config.name().equals(USUAL_NAME)) return tryConfig(config.resolve(JSCONFIG));
    Url above = config.directory().parent();
    return above == null ? chooseWithoutOwner() : tryConfig(above.resolve(USUAL_NAME));
  }

  private Move tryProject(TsProject root) {
    if (nearest == null) nearest = root.checked();
    ResolveException fault = root.fault();
    if (fault != null) {
      warn(fault);
      return tryAfter(root.url());
    }
    boolean standsAlone =
        root.references().isEmpty()
            || root.options().flag(Option.DISABLE_REFERENCED_PROJECT_LOAD, false);
    if (standsAlone) return root.files().contains(file) ? accept(root, root) : goUpFrom(root);
    return loadReferences(root, graph -> tryReferences(root, graph));
  }

  private Move tryReferences(TsProject root, ProjectGraph graph) {
    graph.warnings().forEach(this::warn);
    List<TsProject> containing = graph.containing(file);
    return containing.size() == 1
        ? accept(root, containing.get(0))
        : tryNext(root, containing.iterator());
  }

  /**
   * If several projects contain the file, the owner is the first of them that references none of
   * the others.
   */
  private Move tryNext(TsProject root, Iterator<TsProject> containing) {
    if (!containing.hasNext()) return goUpFrom(root);
    TsProject project = containing.next();
    if (project.options().flag(Option.DISABLE_SOURCE_REDIRECT, false)) return accept(root, project);
    if (lastResort == null) lastResort = project;
    return loadReferences(
        project,
        graph ->
            graph.containing(file).size() <= 1 ? accept(root, project) : tryNext(root, containing));
  }

  private Move goUpFrom(TsProject root) {
    return root.options().flag(Option.DISABLE_SOLUTION_SEARCHING, false)
        ? chooseWithoutOwner()
        : tryAfter(root.url());
  }

  private Move accept(TsProject root, TsProject owner) {
    boolean isReferenced = !root.url().equals(owner.url());
    return chooseWithReferences(
        owner,
        () ->
            (isReferenced ? root.url() + " references it and " : "")
                + owner.files().reasonFor(file));
  }

  private Move chooseWithoutOwner() {
    if (lastResort != null) return accept(lastResort, lastResort);
    TsProject fallback = nearest;
    if (fallback == null) {
      note(() -> "There is no tsconfig.json or jsconfig.json above the importing file.");
      return finish(Optional.empty());
    }
    if (!fallback.isSolution()) return takeNearest(fallback);
    return loadReferences(fallback, graph -> takeFirstReference(fallback, graph));
  }

  private Move takeNearest(TsProject project) {
    return chooseWithReferences(
        project, () -> "it is the nearest, and no config includes the importing file");
  }

  private Move takeFirstReference(TsProject solution, ProjectGraph graph) {
    // The project that cannot be read may well be the one that was meant to own the file.
    graph.check();
    TsProject first = graph.firstWithFiles();
    if (first == null) return takeNearest(solution);
    return chooseWithReferences(
        first,
        () ->
            "it is the first reference of "
                + solution.url()
                + ", and no config includes the importing file");
  }

  @Override
  protected String rule() {
    return "owning tsconfig";
  }
}
