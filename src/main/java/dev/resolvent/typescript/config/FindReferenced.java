package dev.resolvent.typescript.config;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;

/**
 * Lets a given tsconfig hand over to a project that it references, directly or not. Only a project
 * with {@code paths} takes over, and only for the files beneath its directory. The nearest one
 * wins.
 */
final class FindReferenced extends ChooseConfig.Named {
  private final Url importer;

  FindReferenced(Url place, Url importer, ConfigLoader loader) {
    super(place, false, loader);
    this.importer = FilePaths.canonical(importer);
  }

  @Override
  Move take(TsProject given) {
    if (given.checked().references().isEmpty()) return super.take(given);
    return loadReferences(given, graph -> handOver(given, graph));
  }

  private Move handOver(TsProject given, ProjectGraph graph) {
    graph.warnings().forEach(this::warn);
    for (Url directory = importer.directory(); directory != null; directory = directory.parent()) {
      List<TsProject> withPaths =
          graph.referencedIn(directory).stream().filter(FindReferenced::hasPaths).toList();
      // Configs that share a directory, such as tsconfig.app.json, are told apart by their files.
      for (TsProject project : withPaths) {
        if (project.files().contains(importer)) return takeReference(given, project);
      }
      if (directory.equals(given.url().directory())) break;
      if (!withPaths.isEmpty()) return takeReference(given, withPaths.get(0));
    }
    return super.take(given);
  }

  private static boolean hasPaths(TsProject project) {
    return project.settings(CompilerVersion.DEFAULT).paths() != null;
  }

  private Move takeReference(TsProject given, TsProject project) {
    return choose(project, () -> given.url() + " references it, and it is the nearest with paths");
  }
}
