package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.cli.draw.Chains;
import dev.resolvent.cli.draw.CycleList;
import dev.resolvent.cli.draw.Diagram;
import dev.resolvent.cli.draw.DotFormat;
import dev.resolvent.cli.draw.GraphJson;
import dev.resolvent.cli.draw.Graphviz;
import dev.resolvent.cli.draw.MermaidFormat;
import dev.resolvent.cli.draw.TextTree;
import dev.resolvent.cli.terminal.Output;
import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.host.npm.store.UnavailablePackageException;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.Project;
import dev.resolvent.project.ProjectBuilder;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs {@code resolvent graph}. */
final class GraphCommand {
  private final Invocation invocation;
  private final ProjectFlags flags;
  private final Terminal terminal;
  private final Url workingDirectory;
  private final String format;
  private final boolean byPackage;
  private final @Nullable Graphviz graphviz;

  GraphCommand(
      Invocation invocation,
      ProjectFlags flags,
      Terminal terminal,
      Url workingDirectory,
      Map<String, String> environment) {
    this.invocation = invocation;
    this.flags = flags;
    this.terminal = terminal;
    this.workingDirectory = workingDirectory;
    this.format = invocation.choice(Flag.GRAPH_FORMAT);
    this.byPackage = invocation.choice(Flag.BY).equals("package");
    if (invocation.has(Flag.WHY) && invocation.has(Flag.CYCLES)) {
      throw new ResolveException(INVALID_REQUEST, "--why cannot be given with --cycles");
    }
    this.graphviz = format.equals("svg") ? Graphviz.find(environment) : null;
  }

  /**
   * Returns false if {@code --why} names something that the entries do not reach, or if a package
   * could not be fetched.
   */
  boolean run() {
    ProjectBuilder builder = flags.withEntries(workingDirectory, terminal);
    if (invocation.has(Flag.SHALLOW)) builder.shallowGraph();
    if (invocation.has(Flag.NO_TYPES)) builder.withoutTypeImports();
    try (Project project = builder.open()) {
      ModuleGraph graph = project.graph();
      boolean isWhole = !invocation.has(Flag.LOCKED) || reportUnavailablePackages(graph);
      String name = invocation.value(Flag.WHY, "");
      List<List<ImportEdge>> chains =
          invocation.has(Flag.WHY) ? Chains.to(name, flags.locate(name), graph) : null;
      if (chains != null && chains.isEmpty()) {
        terminal.printError(
            "The entries reach no package, file or built-in called " + Text.quoted(name) + ".");
        return false;
      }
      Output out = new Output(terminal);
      print(project, graph, chains, out);
      out.flush();
      return isWhole;
    }
  }

  /** Returns whether there were none. A picture has no room for the reasons. */
  private boolean reportUnavailablePackages(ModuleGraph graph) {
    List<ResolveException> errors = new ArrayList<>();
    for (ImportEdge edge : graph.brokenImports()) errors.add(edge.error().orElseThrow());
    for (GraphModule module : graph.modules()) module.error().ifPresent(errors::add);
    Set<String> said = new HashSet<>();
    for (ResolveException error : errors) {
      if (error instanceof UnavailablePackageException
          && said.add(String.valueOf(error.getMessage())))
        new Printer(terminal, workingDirectory).error(error);
    }
    return said.isEmpty();
  }

  private void print(
      Project project, ModuleGraph graph, @Nullable List<List<ImportEdge>> chains, Output out) {
    PathNames names = new PathNames(workingDirectory);
    boolean cyclesOnly = invocation.has(Flag.CYCLES);
    if (format.equals("json")) {
      new GraphJson(out).print(project, graph, names, byPackage, chains, cyclesOnly);
    } else if (format.equals("tree") && chains != null && !byPackage) {
      Chains.print(chains, names, out);
    } else {
      Diagram diagram =
          chains != null
              ? Diagram.ofChains(project, graph, chains, names, byPackage)
              : Diagram.of(project, graph, names, byPackage);
      if (!format.equals("tree")) out.raw(picture(cyclesOnly ? diagram.cyclesOnly() : diagram));
      else if (cyclesOnly) CycleList.print(diagram, byPackage ? "package" : "module", out);
      else new TextTree(diagram, out).print();
    }
  }

  private String picture(Diagram diagram) {
    if (graphviz != null) {
      terminal.accept("Drawing with Graphviz");
      return graphviz.svg(diagram);
    }
    if (format.equals("dot")) return DotFormat.of(diagram);
    String source = MermaidFormat.of(diagram);
    new Printer(terminal, workingDirectory).warnings(MermaidFormat.warnings(diagram, source));
    return source;
  }
}
