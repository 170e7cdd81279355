package dev.resolvent.cli.draw;

import dev.resolvent.cli.draw.Diagram.Box;
import dev.resolvent.cli.terminal.Output;
import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.GraphPackage;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.JsonOutput;
import dev.resolvent.project.Project;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints a module graph as one JSON object, with a line for each module. */
public final class GraphJson {
  private final JsonOutput out;

  public GraphJson(Output out) {
    this.out = out.json();
  }

  /** The modules are always there, and each view adds a field. */
  public void print(
      Project project,
      ModuleGraph graph,
      PathNames names,
      boolean byPackage,
      @Nullable List<List<ImportEdge>> chains,
      boolean withCycles) {
    prepareMessages(graph);
    out.object().array("entries");
    for (Url entry : graph.entries()) out.string(entry.toString());
    out.end().array("modules");
    for (GraphModule module : graph.modules()) printModule(module);
    out.end();
    if (byPackage || withCycles) {
      Diagram diagram = Diagram.of(project, graph, names, byPackage);
      if (byPackage) printPackages(graph, diagram);
      if (withCycles) printCycles(diagram);
    }
    if (chains != null) printChains(chains);
    out.end();
  }

  /** An error looks for a suggestion when its message is first read. An idle core can do that. */
  private static void prepareMessages(ModuleGraph graph) {
    Thread helper =
        new Thread(
            () -> {
              for (ImportEdge edge : graph.brokenImports()) edge.error().orElseThrow().tried();
            },
            "resolvent-messages");
    helper.setDaemon(true);
    // The printing thread reads the same messages, and reports whatever goes wrong.
    helper.setUncaughtExceptionHandler((thread, thrown) -> {});
    helper.start();
  }

  private void printModule(GraphModule module) {
    out.onNewLine().object().field("url", module.url().toString());
    out.field("format", Output.word(module.format()));
    GraphPackage owner = module.owner().orElse(null);
    if (owner != null) out.field("package", owner.toString());
    if (module.error().isPresent()) printError(module.error().get());
    printEdges("imports", module.imports());
    if (!module.references().isEmpty()) printEdges("references", module.references());
    if (!module.computedImports().isEmpty()) {
      out.array("computed");
      for (ScannedImport computed : module.computedImports()) {
        out.object()
            .field("expression", computed.specifier())
            .field("kind", Output.word(computed.kind()));
        printDetails(computed);
        out.end();
      }
      out.end();
    }
    out.end();
  }

  private void printEdges(String name, List<ImportEdge> edges) {
    out.array(name);
    for (ImportEdge edge : edges) {
      out.object();
      printEdge(edge);
      out.end();
    }
    out.end();
  }

  private void printEdge(ImportEdge edge) {
    ScannedReference reference = edge.reference().orElse(null);
    out.field("specifier", edge.source().specifier());
    out.field("kind", Output.word(reference == null ? edge.source().kind() : reference.kind()));
    printDetails(edge.source());
    Resolution found = edge.resolution().orElse(null);
    if (found == null) printError(edge.error().orElseThrow());
    else out.field("url", found.url().toString());
    if (!edge.conditions().isEmpty()) {
      out.array("conditions");
      for (String condition : edge.conditions()) out.string(condition);
      out.end();
    }
    if (edge.whyUnverified().isPresent()) out.field("unverified", edge.whyUnverified().get());
  }

  private void printDetails(ScannedImport source) {
    out.field("line", source.line()).field("column", source.column());
    out.flag("typeOnly", source.isTypeOnly()).flag("optional", source.isOptional());
    if (source.typeAttribute().isPresent()) out.field("type", source.typeAttribute().get());
  }

  private void printError(ResolveException error) {
    out.object("error").field("code", error.code().name());
    out.field("message", String.valueOf(error.getMessage())).end();
  }

  private void printPackages(ModuleGraph graph, Diagram diagram) {
    Map<Url, List<GraphModule>> members = new HashMap<>();
    for (GraphModule module : graph.modules()) {
      GraphPackage owner = module.owner().orElse(null);
      if (owner != null)
        members.computeIfAbsent(owner.directory(), unused -> new ArrayList<>()).add(module);
    }
    out.array("packages");
    for (Box box : diagram.boxes) {
      List<GraphModule> modules = members.get(box.url);
      if (modules == null) continue;
      GraphPackage owner = modules.get(0).owner().orElseThrow();
      out.onNewLine().object().field("url", owner.directory().toString());
      out.field("name", owner.name()).field("version", owner.version());
      out.field("modules", modules.size()).name("imports");
      printUrls(box.arrows.keySet());
      out.end();
    }
    out.end();
  }

  private void printCycles(Diagram diagram) {
    out.array("cycles");
    for (Diagram.Tangle tangle : diagram.tangles) {
      out.onNewLine();
      printUrls(tangle.members());
    }
    out.end();
  }

  private void printUrls(Collection<Box> boxes) {
    out.array();
    for (Box box : boxes) {
      if (box.url != null) out.string(box.url.toString());
    }
    out.end();
  }

  private void printChains(List<List<ImportEdge>> chains) {
    out.array("chains");
    for (List<ImportEdge> chain : chains) {
      out.onNewLine().array();
      for (ImportEdge edge : chain) {
        out.object().field("importer", edge.importer().toString());
        printEdge(edge);
        out.end();
      }
      out.end();
    }
    out.end();
  }
}
