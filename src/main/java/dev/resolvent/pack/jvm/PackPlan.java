package dev.resolvent.pack.jvm;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.adapter.ImportRules;
import dev.resolvent.pack.adapter.ModuleFinder;
import dev.resolvent.pack.compile.Compilation;
import dev.resolvent.pack.jvm.PackWalk.Computed;
import dev.resolvent.pack.output.PackFile;
import dev.resolvent.pack.output.PackFindings;
import dev.resolvent.project.Project;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.project.rules.ProjectRules;
import dev.resolvent.project.rules.Remedy;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Works out one pack for GraalJS. Call {@link #walk}, and then {@link #files} if that is clean. */
public final class PackPlan {
  private final Project project;
  private final Url directory;
  private final PathNames names;
  private final PackageFolders folders;
  private final SearchLog searches = new SearchLog();
  private final ModuleFinder finder;
  private final PackedScripts scripts;
  private final BrokenLinks links;
  private final PackWalk walk;
  private final List<Url> entries;
  private final WholePackages wholePackages;
  private final PackFindings findings;

  public PackPlan(
      Project project, Compilation compilation, List<String> conditions, Set<String> builtins) {
    this.project = project;
    this.findings = new PackFindings(project, Remedy.CONDITIONS);
    this.folders = new PackageFolders(project.host());
    this.directory = folders.realPath(project.directory()).asDirectory();
    this.names = new PathNames(directory);
    ImportRules rules = ImportRules.standard(conditions, builtins, project);
    this.finder =
        ModuleFinder.forPacking(rules, project.host(), directory, builtins, searches::watching);
    this.scripts = new PackedScripts(project.host(), compilation);
    this.links = new BrokenLinks(folders, finder, scripts::bytesOf);
    this.walk = new PackWalk(directory, finder, folders, scripts, links);
    this.entries = new ArrayList<>();
    this.wholePackages = new WholePackages(walk, folders, scripts, directory, entries);
  }

  /**
   * Finds all that the entries and the patterns reach, and returns what is wrong with it. What lies
   * in {@code output} is an earlier pack, which no pattern takes.
   */
  public PackFindings walk(List<String> patterns, Url output) {
    Url earlier = folders.isDirectory(output) ? folders.realPath(output.asDirectory()) : output;
    Predicate<Url> isOutput = file -> file.equals(earlier) || file.isWithin(earlier.asDirectory());
    addEntries(isOutput);
    entries.forEach(walk::addModule);
    List<Url> starts = new ArrayList<>(entries);
    for (String pattern : patterns) starts.addAll(include(pattern, isOutput));
    walk.finish();
    starts.removeIf(file -> Paths.isInNodeModules(file) && !entries.contains(file));
    // Nothing is known to import the rest of a whole package, so its imports are not judged.
    links.report(starts, findings);
    if (!findings.errors().isEmpty()) return findings;
    warnOfComputedImports(!patterns.isEmpty());
    wholePackages.addAll(isOutput);
    if (walk.usesClassPath())
      findings.warn("@jspm/core was found on the class path, so the pack needs it there to run.");
    return findings;
  }

  private void addEntries(Predicate<Url> isOutput) {
    for (Url source : project.sourceFiles()) {
      Url file = folders.realPath(source);
      // A directory of sources also has declarations, style sheets and pages.
      boolean isNoModule = ImportScanner.canScan(file.name()) && !ScriptNames.isRunnable(file);
      if (isNoModule || isOutput.test(file)) continue;
      if (!file.isWithin(directory))
        throw new ResolveException(
            INVALID_REQUEST,
            "The entry "
                + Text.printable(names.of(file))
                + " lies outside the project's directory, so it has no path to be imported by");
      entries.add(file);
    }
    if (entries.isEmpty())
      throw new ResolveException(INVALID_REQUEST, "No entry is a script that GraalJS can run");
  }

  private List<Url> include(String pattern, Predicate<Url> isOutput) {
    List<Url> files =
        Inclusions.matching(pattern, directory, folders).stream()
            .map(folders::realPath)
            .filter(isOutput.negate())
            .toList();
    files.forEach(walk::addAsset);
    if (!files.isEmpty()) return files;
    try {
      walk.addSpecifier(pattern);
      return List.of();
    } catch (ResolveException e) {
      if (!ProjectRules.isAboutTheImport(e)) throw e;
      throw new ResolveException(
          INVALID_REQUEST,
          "Cannot include " + Text.quoted(pattern) + ": it matches no file and names no module",
          e);
    }
  }

  private void warnOfComputedImports(boolean hasPatterns) {
    for (Computed each : walk.computed()) {
      if (hasPatterns || wholePackages.packageFor(each.importer()) != null) continue;
      findings.warn(
          each.importer(),
          each.source().line(),
          "The import of "
              + Text.quoted(each.source().specifier())
              + " is computed. Add the files that it can name with --include.");
    }
  }

  /** The files of the pack, with their manifests, their licences and the pack's links. */
  public List<PackFile> files() {
    return new PackContents(directory, folders, finder, walk, searches, wholePackages)
        .list(scripts);
  }
}
