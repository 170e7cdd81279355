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
import dev.resolvent.cli.terminal.PathNames;
import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import java.util.List;
import java.util.Map;

/** Runs {@code resolvent graph}. */
final class GraphCommand {
  private GraphCommand() {}

  /** Returns false if {@code --why} names something that the entries do not reach. */
  static boolean run(
      Invocation invocation,
      Project project,
      Terminal terminal,
      PathNames names,
      Map<String, String> environment) {
    String format = invocation.choice(Flag.GRAPH_FORMAT, "tree", "json", "dot", "mermaid", "svg");
    boolean byPackage = invocation.choice(Flag.BY, "module", "package").equals("package");
    if (invocation.has(Flag.WHY) && invocation.has(Flag.CYCLES)) {
      throw new ResolveException(INVALID_REQUEST, "--why cannot be given with --cycles");
    }
    Graphviz graphviz = format.equals("svg") ? Graphviz.find(environment) : null;
    ModuleGraph.Builder builder = ProjectRules.forgivingBuilder(project);
    if (invocation.has(Flag.SHALLOW)) builder.stopAtPackages();
    if (invocation.has(Flag.NO_TYPES)) builder.withoutTypeImports();
    ModuleGraph graph = builder.build(project.host(), project.entries());

    List<List<ImportEdge>> chains = null;
    if (invocation.has(Flag.WHY)) {
      String name = invocation.value(Flag.WHY, "");
      chains = Chains.to(name, project.locate(name), graph);
      if (chains.isEmpty()) {
        terminal.printError(
            "The entries reach no package, file or built-in called " + Text.quoted(name) + ".");
        return false;
      }
    }
    boolean cyclesOnly = invocation.has(Flag.CYCLES);
    Output out = new Output(terminal);
    if (format.equals("json")) {
      new GraphJson(out).print(graph, names, byPackage, chains, cyclesOnly);
    } else if (format.equals("tree") && chains != null && !byPackage) {
      Chains.print(chains, names, out);
    } else {
      Diagram diagram =
          chains != null
              ? Diagram.ofChains(graph, chains, names, byPackage)
              : Diagram.of(graph, names, byPackage);
      if (format.equals("tree")) {
        if (cyclesOnly) CycleList.print(diagram, byPackage ? "package" : "module", out);
        else new TextTree(diagram, out).print();
      } else {
        if (cyclesOnly) diagram = diagram.cyclesOnly();
        if (graphviz != null) terminal.accept("Drawing with Graphviz");
        out.raw(
            graphviz != null
                ? graphviz.svg(diagram)
                : format.equals("dot") ? DotFormat.of(diagram) : MermaidFormat.of(diagram));
      }
    }
    out.flush();
    return true;
  }
}
