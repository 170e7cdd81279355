package dev.resolvent.typescript.config;

import static java.util.Objects.requireNonNullElse;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.typescript.options.Option;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.typescript.search.ReferencedProjects;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A project and all that it references. It is indexed by directory, so that a question about one
 * file costs the same among 500 projects as among two.
 */
public final class ProjectGraph implements ReferencedProjects {
  private final Url root;
  private final List<TsProject> projects;
  private final List<String> warnings;
  private final List<TsProject> broken = new ArrayList<>();
  private final Map<Url, List<Integer>> bySourceRoot = new HashMap<>();
  private final Map<Url, List<TsProject>> byOutput = new HashMap<>();
  private final Map<Url, List<TsProject>> byDirectory = new HashMap<>();
  private final Set<Url> aboveOutputs = new HashSet<>();

  ProjectGraph(Url root, List<TsProject> projects, List<String> warnings) {
    this.root = root;
    this.projects = List.copyOf(projects);
    List<String> all = new ArrayList<>(warnings);
    for (int i = 0; i < projects.size(); i++) {
      TsProject project = projects.get(i);
      ResolveException fault = project.fault();
      if (fault == null) {
        index(project, i);
      } else {
        broken.add(project);
        all.add(String.valueOf(fault.getMessage()));
      }
    }
    this.warnings = List.copyOf(all);
  }

  private void index(TsProject project, int position) {
    for (Url directory : project.files().roots()) {
      bySourceRoot.computeIfAbsent(directory, unused -> new ArrayList<>(1)).add(position);
    }
    if (project.url().equals(root)) return;
    byDirectory
        .computeIfAbsent(project.url().directory(), unused -> new ArrayList<>(1))
        .add(project);
    Url output = declarationsOf(project);
    byOutput.computeIfAbsent(output, unused -> new ArrayList<>(1)).add(project);
    Url above = output;
    while (above != null && aboveOutputs.add(above)) above = above.parent();
  }

  private static Url declarationsOf(TsProject project) {
    Url directory = project.options().directory(Option.DECLARATION_DIR, project.url().directory());
    if (directory == null)
      directory = project.options().directory(Option.OUT_DIR, project.url().directory());
    return directory != null ? directory : sourceRootOf(project);
  }

  /** A referenced project is composite, and so its sources start at its tsconfig by default. */
  private static Url sourceRootOf(TsProject project) {
    Url home = project.url().directory();
    return requireNonNullElse(project.options().directory(Option.ROOT_DIR, home), home);
  }

  /** The projects that contain a file, in the language server's order. */
  List<TsProject> containing(Url file) {
    Set<Integer> positions = new TreeSet<>();
    for (Url directory = file.parent(); directory != null; directory = directory.parent()) {
      positions.addAll(bySourceRoot.getOrDefault(directory, List.of()));
    }
    List<TsProject> containing = new ArrayList<>(1);
    for (int position : positions) {
      if (projects.get(position).files().contains(file)) containing.add(projects.get(position));
    }
    return containing;
  }

  /** The referenced projects whose tsconfig lies in just this directory. */
  List<TsProject> referencedIn(Url directory) {
    return byDirectory.getOrDefault(directory, List.of());
  }

  /** The project that a solution's first reference leads to, through further solutions; or null. */
  @Nullable TsProject firstWithFiles() {
    Set<Url> passed = new HashSet<>();
    TsProject project = named(List.of(root));
    while (project != null && project.isSolution()) {
      if (!passed.add(project.url())) return null;
      project = named(project.references());
    }
    return project;
  }

  /** The first of some tsconfigs that exists. */
  private @Nullable TsProject named(List<Url> tsconfigs) {
    for (Url url : tsconfigs) {
      for (TsProject project : projects) {
        if (project.url().equals(url)) return project;
      }
    }
    return null;
  }

  /** Throws if a project is malformed. */
  void check() {
    broken.forEach(TsProject::checked);
  }

  /** The references that are missing or malformed. */
  List<String> warnings() {
    return warnings;
  }

  boolean hasOutputs() {
    return !byOutput.isEmpty();
  }

  @Override
  public List<Url> sourcesOf(Url declarations) {
    String extension = Extensions.of(declarations);
    List<String> sourceExtensions =
        switch (extension) {
          case ".d.ts" -> List.of(".ts", ".tsx", ".js", ".jsx");
          case ".d.mts" -> List.of(".mts", ".mjs");
          case ".d.cts" -> List.of(".cts", ".cjs");
          default -> List.of();
        };
    List<Url> sources = new ArrayList<>();
    for (Url output = declarations.parent(); output != null; output = output.parent()) {
      for (TsProject project : byOutput.getOrDefault(output, List.of())) {
        String path = Paths.between(output, declarations);
        String stem = path.substring(0, path.length() - extension.length());
        for (String sourceExtension : sourceExtensions) {
          Url source = Paths.join(sourceRootOf(project), "./" + stem + sourceExtension);
          if (project.files().contains(source)) sources.add(source);
        }
      }
    }
    return sources;
  }

  @Override
  public boolean mayCreate(Url directory) {
    if (aboveOutputs.contains(directory)) return true;
    for (Url above = directory; above != null; above = above.parent()) {
      if (FilePaths.isNodeModules(above)) return false;
      if (byOutput.containsKey(above)) return true;
    }
    return false;
  }

  long weight() {
    return 500
        + 8L * projects.size()
        + 120L * (bySourceRoot.size() + byDirectory.size() + byOutput.size() + aboveOutputs.size());
  }
}
