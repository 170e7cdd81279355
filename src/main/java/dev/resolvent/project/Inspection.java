package dev.resolvent.project;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.graph.bare.BareTypes;
import dev.resolvent.host.npm.store.UnavailablePackageException;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.Problem.Kind;
import dev.resolvent.project.Problem.Severity;
import dev.resolvent.project.Problem.Verdict;
import dev.resolvent.project.files.IgnorePatterns;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.project.files.SourceFiles;
import dev.resolvent.project.model.ProjectModel;
import dev.resolvent.project.rules.ProjectRules;
import dev.resolvent.project.rules.Remedy;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Goes through a project's graph once, and sorts what it holds into a {@link CheckResult}. */
final class Inspection {
  private final ProjectModel project;
  private final ModuleGraph graph;
  private final IgnorePatterns ignored;
  private final PathNames names;
  private final BrokenImports broken;
  private final UndeclaredPackages undeclared;
  private final MissingInstalls uninstalled;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Unchecked> unverified = new ArrayList<>();
  private final Map<String, Unchecked> passedOver = new TreeMap<>();
  private final List<GraphModule> checked = new ArrayList<>();
  private final Set<String> unavailable = new HashSet<>();
  private int imports;
  private int references;
  private int computed;

  Inspection(ProjectRules rules, ModuleGraph graph, IgnorePatterns ignored, PathNames names) {
    this.project = rules.project();
    this.graph = graph;
    this.ignored = ignored;
    this.names = names;
    this.broken = new BrokenImports(rules, EnumSet.allOf(Remedy.class));
    this.undeclared = new UndeclaredPackages(project, graph);
    this.uninstalled = new MissingInstalls(project, broken);
  }

  CheckResult run(EntryFiles sources, boolean forbidsCycles) {
    Map<String, GraphModule> sorted = new TreeMap<>();
    for (GraphModule module : graph.modules()) sorted.put(module.url().toString(), module);
    for (GraphModule module : sorted.values()) inspect(module, sources);
    for (Map.Entry<Url, String> file : sources.passedOver().entrySet())
      passOver(file.getKey(), file.getValue());
    for (MissingInstalls.Group group : uninstalled.groups()) reportOnce(group);
    Map<Url, ResolveException> faults = new HashMap<>(project.files().faults());
    faults.putAll(sources.faults());
    for (Map.Entry<Url, ResolveException> fault : faults.entrySet()) {
      boolean isReported = graph.module(fault.getKey()).flatMap(GraphModule::error).isPresent();
      if (!isReported && !ignored.hasFile(fault.getKey()))
        reportUnreadable(fault.getKey(), fault.getValue());
    }
    if (forbidsCycles) problems.addAll(new LoadCycles(graph, checked).problems(ignored, names));
    if (problems.size() > 1) problems.sort(Inspection::inOrderOfPlace);
    if (unverified.size() > 1) unverified.sort(Inspection::byPlace);
    return new CheckResult(
        problems,
        unverified,
        List.copyOf(passedOver.values()),
        new CheckResult.Counts(checked.size(), imports, references, computed));
  }

  /**
   * The JVM cannot archive the lambdas of {@code Comparator.comparing}, and linking them is slow.
   */
  private static int inOrderOfPlace(Problem one, Problem other) {
    int order = one.file().toString().compareTo(other.file().toString());
    if (order == 0) order = Integer.compare(one.line(), other.line());
    return order != 0 ? order : Integer.compare(one.column(), other.column());
  }

  private static int byPlace(Unchecked one, Unchecked other) {
    ScannedImport first = one.source().orElseThrow();
    ScannedImport second = other.source().orElseThrow();
    int order = one.file().toString().compareTo(other.file().toString());
    if (order == 0) order = Integer.compare(first.line(), second.line());
    return order != 0 ? order : Integer.compare(first.column(), second.column());
  }

  private void inspect(GraphModule module, EntryFiles sources) {
    Url file = module.url();
    ScanResult scan = module.scan().orElse(null);
    if (ignored.hasFile(file)) {
      if (scan != null || module.error().isPresent())
        passOver(file, "It matches a pattern that is to be ignored.");
    } else if (module.error().isPresent()) {
      checked.add(module);
      reportUnreadable(file, module.error().get());
    } else if (scan != null) {
      checked.add(module);
      inspect(module, scan);
    } else if (sources.isNamed(file)) {
      String extension = Text.printable(FilePaths.extension(file));
      reportUnreadable(
          file,
          new ResolveException(
              INVALID_REQUEST,
              "Cannot check " + file + ": there is no reader for " + extension + " files."));
    } else if (file.isFile() && !Paths.isInNodeModules(file)) {
      String why = SourceFiles.whyUnread(file);
      if (why == null && ImportScanner.canScan(file.name())) {
        why =
            sources.isInNamedDirectory(file)
                ? "It is imported, but Git ignores it."
                : "It is imported, but belongs to a package that was not named.";
      }
      if (why != null && !graph.importers(file).stream().allMatch(Inspection::takesBytes))
        passOver(file, why);
    }
  }

  /** What Bare ships as an asset, or imports as text, is no source that has gone unread. */
  private static boolean takesBytes(ImportEdge edge) {
    return edge.reference()
            .map(reference -> reference.kind() == ScannedReference.Kind.ASSET)
            .orElse(false)
        || !BareTypes.isCode(BareTypes.ofAttribute(edge.source().typeAttribute().orElse("script")));
  }

  private void inspect(GraphModule module, ScanResult scan) {
    Url file = module.url();
    imports += scan.imports().size();
    computed += scan.computedImports().size();
    for (ScannedImport source : scan.computedImports())
      unverified.add(new Unchecked(file, source, "Its specifier is computed."));
    for (ScannedReference reference : scan.references()) {
      if (reference.isComputed())
        unverified.add(new Unchecked(file, reference.asImport(), "What it names is computed."));
      else if (!ProjectRules.meansNothing(reference, file)) references++;
    }
    if (!scan.unreadLanguages().isEmpty())
      passOver(
          file,
          "There is no reader for its blocks in "
              + String.join(" and ", scan.unreadLanguages())
              + ".");
    ScannedImport previous = null;
    for (ImportEdge edge : module.edges()) {
      // A glob has an edge for each file, and is judged once.
      if (edge.error().isPresent() || !edge.source().equals(previous)) inspect(edge);
      previous = edge.source();
    }
  }

  private void inspect(ImportEdge edge) {
    Verdict verdict = edge.error().isPresent() ? null : undeclared.judge(edge);
    if (verdict == null && edge.error().isEmpty() && edge.whyUnverified().isEmpty()) return;
    if (ignored.hasSpecifier(edge.source().specifier())) {
      if (verdict == null) leaveUnverified(edge, "It matches a pattern that is to be ignored.");
    } else if (edge.whyUnverified().isPresent()) {
      leaveUnverified(edge, edge.whyUnverified().get());
    } else if (verdict != null) {
      report(edge, verdict);
    } else if (isRepeatedFetchFailure(edge.error().orElseThrow())) {
      leaveUnverified(edge, "Its package could not be fetched.");
    } else if (!uninstalled.take(edge)) {
      report(edge, broken.judge(edge));
    }
  }

  /** A package that cannot be fetched is one problem, however many imports lead into it. */
  private boolean isRepeatedFetchFailure(ResolveException error) {
    return error instanceof UnavailablePackageException
        && !unavailable.add(String.valueOf(error.getMessage()));
  }

  private void reportOnce(MissingInstalls.Group group) {
    if (group.required().isEmpty()) {
      // Nothing shows that the project needs an install.
      for (ImportEdge edge : group.possible()) report(edge, broken.judge(edge));
      return;
    }
    report(group.required().get(0), group.verdict());
    Stream.concat(group.required().stream().skip(1), group.possible().stream())
        .forEach(edge -> leaveUnverified(edge, "The dependencies are not installed."));
  }

  private void report(ImportEdge edge, Verdict verdict) {
    problems.add(new Problem(edge.importer(), edge, verdict, names));
  }

  private void leaveUnverified(ImportEdge edge, String why) {
    unverified.add(new Unchecked(edge.importer(), edge.source(), why));
  }

  private void passOver(Url file, String why) {
    passedOver.putIfAbsent(file.toString(), new Unchecked(file, null, why));
  }

  private void reportUnreadable(Url file, ResolveException error) {
    if (isRepeatedFetchFailure(error)) return;
    problems.add(
        new Problem(
            file,
            null,
            new Verdict(
                Kind.UNREADABLE_FILE,
                Severity.ERROR,
                error.code(),
                String.valueOf(error.getMessage()),
                null),
            names));
  }
}
