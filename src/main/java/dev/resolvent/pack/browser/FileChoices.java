package dev.resolvent.pack.browser;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.project.Project;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.project.rules.Folders;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Lists the files that a computed specifier or a glob may mean. */
final class FileChoices {
  private static final int MOST_NAMES = 10_000;

  private final Project project;
  private final ProjectFiles files;
  private @Nullable ModuleGraph graph;

  FileChoices(Project project) {
    this.project = project;
    this.files = new ProjectFiles(project.host());
  }

  /**
   * The files, by specifier, that fit what is fixed in a computed one. As with bundlers, the
   * computed parts stand for no slash.
   *
   * @param start the text before the first computed part
   * @param rest the fixed texts after that, joined
   * @param end the text after the last computed part
   */
  Map<String, Url> matching(Url importer, String start, String rest, String end) {
    String prefix = start.substring(0, start.lastIndexOf('/') + 1);
    // "./" and an extension could be any file of the project, those of its server too.
    boolean isVague =
        start.matches("[./]*")
            && (rest.isEmpty() || (rest.matches("\\.\\w+") && !Paths.isInNodeModules(importer)));
    Url folder =
        isVague || prefix.isEmpty() ? null : Folders.find(files, project::trace, prefix, importer);
    Map<String, Url> level = folder == null ? Map.of() : Map.of(prefix, folder);
    for (long left = rest.chars().filter(c -> c == '/').count(); left >= 0; left--)
      level = children(level, left > 0, importer);
    Map<String, Url> matches = new TreeMap<>();
    level.forEach(
        (specifier, file) -> {
          if (!ImportTargets.isLoadable(file) || Extensions.isDeclaration(file.name())) return;
          if (file.equals(importer) || !specifier.startsWith(start)) return;
          String stem = specifier.substring(0, specifier.lastIndexOf('.'));
          boolean isCode = ImportTargets.isScript(file) || ScriptFormats.isJson(file);
          if (specifier.endsWith(end) && (isCode || !end.isEmpty()))
            matches.put(specifier, files.realPath(file));
          if (isCode && stem.endsWith(end)) matches.putIfAbsent(stem, files.realPath(file));
        });
    if (!files.faults().isEmpty()) throw files.faults().values().iterator().next();
    return matches;
  }

  private Map<String, Url> children(Map<String, Url> folders, boolean wantsFolders, Url importer) {
    Map<String, Url> found = new TreeMap<>();
    for (Map.Entry<String, Url> folder : folders.entrySet()) {
      for (String name : files.names(folder.getValue())) {
        if (name.startsWith(".") || name.equals("node_modules") || name.equals("package.json"))
          continue;
        Url file = ProjectFiles.child(folder.getValue(), name);
        Url child = wantsFolders ? file.asDirectory() : file;
        if (exists(child)) found.put(folder.getKey() + name + (wantsFolders ? "/" : ""), child);
        if (found.size() > MOST_NAMES)
          throw new ResolveException(
              LIMIT_EXCEEDED, importer + " passes the limit of 10,000 files for a computed import");
      }
    }
    return found;
  }

  private boolean exists(Url place) {
    Host host = project.host();
    return HostFailures.asking(
        place, () -> place.isDirectory() ? host.isDirectory(place, false) : host.exists(place));
  }

  /** The files that an {@code import.meta.glob} matches, as the project's graph has them. */
  List<Url> matching(Url importer, ScannedReference glob) {
    if (graph == null) graph = project.graph();
    List<ImportEdge> edges =
        graph.module(importer).map(GraphModule::references).orElse(List.of()).stream()
            .filter(edge -> edge.reference().orElseThrow().glob().equals(glob.glob()))
            .toList();
    if (edges.isEmpty() || edges.get(0).whyUnverified().isPresent())
      throw new ResolveException(INVALID_REQUEST, "The files of this glob cannot be listed.");
    List<Url> matches = new ArrayList<>();
    for (ImportEdge edge : edges) edge.target().ifPresent(matches::add);
    return matches.stream().distinct().toList();
  }
}
