package dev.resolvent.cli.draw;

import dev.resolvent.cli.terminal.Output;
import dev.resolvent.cli.terminal.PathNames;
import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.GraphPackage;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints a module graph as one JSON object, with a line for each module. */
public final class GraphJson {
  private final Output out;
  private boolean isFirst;

  public GraphJson(Output out) {
    this.out = out;
  }

  /** The modules are always there, and each view adds a field. */
  public void print(
      ModuleGraph graph,
      PathNames names,
      boolean byPackage,
      @Nullable List<List<ImportEdge>> chains,
      boolean withCycles) {
    open("{\"entries\":[");
    for (Url entry : graph.entries()) item().jsonString(entry.toString());
    open("],\"modules\":[");
    for (GraphModule module : graph.modules()) printModule(module);
    if (byPackage || withCycles) {
      Diagram diagram = Diagram.of(graph, names, byPackage);
      if (byPackage) printPackages(graph, diagram);
      if (withCycles) printCycles(diagram);
    }
    if (chains != null) printChains(chains);
    out.raw("]}\n");
  }

  private void open(String text) {
    out.raw(text);
    isFirst = true;
  }

  private Output item() {
    if (!isFirst) out.raw(",");
    isFirst = false;
    return out;
  }

  private void close(String text) {
    out.raw(text);
    isFirst = false;
  }

  private void printModule(GraphModule module) {
    item().raw("\n{\"url\":").jsonString(module.url().toString());
    out.raw(",\"format\":\"").raw(module.format().name().toLowerCase(Locale.ROOT)).raw("\"");
    GraphPackage owner = module.owner().orElse(null);
    if (owner != null) out.raw(",\"package\":").jsonString(owner.toString());
    if (module.error().isPresent()) printError(module.error().get());
    open(",\"imports\":[");
    for (ImportEdge edge : module.imports()) {
      item().raw("{");
      printEdge(edge);
    }
    if (!module.computedImports().isEmpty()) open("],\"computed\":[");
    for (ScannedImport computed : module.computedImports()) {
      item().raw("{\"expression\":");
      printSource(computed);
      out.raw("}");
    }
    close("]}");
  }

  private void printEdge(ImportEdge edge) {
    out.raw("\"specifier\":");
    printSource(edge.source());
    Resolution found = edge.resolution().orElse(null);
    if (found == null) printError(edge.error().orElseThrow());
    else out.raw(",\"url\":").jsonString(found.url().toString());
    out.raw("}");
  }

  private void printSource(ScannedImport source) {
    out.jsonString(source.specifier());
    out.raw(
        switch (source.kind()) {
          case IMPORT -> ",\"kind\":\"import\",\"line\":";
          case DYNAMIC -> ",\"kind\":\"dynamic\",\"line\":";
          case REQUIRE -> ",\"kind\":\"require\",\"line\":";
        });
    out.number(source.line()).raw(",\"column\":").number(source.column());
    if (source.isTypeOnly()) out.raw(",\"typeOnly\":true");
    if (source.isOptional()) out.raw(",\"optional\":true");
    if (source.typeAttribute().isPresent())
      out.raw(",\"type\":").jsonString(source.typeAttribute().get());
  }

  private void printError(ResolveException error) {
    out.raw(",\"error\":{\"code\":").jsonString(error.code().name());
    out.raw(",\"message\":").jsonString(String.valueOf(error.getMessage())).raw("}");
  }

  private void printPackages(ModuleGraph graph, Diagram diagram) {
    Map<Url, List<GraphModule>> members = new HashMap<>();
    for (GraphModule module : graph.modules()) {
      module
          .owner()
          .ifPresent(
              owner ->
                  members
                      .computeIfAbsent(owner.directory(), unused -> new ArrayList<>())
                      .add(module));
    }
    open("],\"packages\":[");
    for (Diagram.Box box : diagram.boxes) {
      List<GraphModule> modules = members.get(box.url);
      if (modules == null) continue;
      GraphPackage owner = modules.get(0).owner().orElseThrow();
      item()
          .raw("\n{\"url\":")
          .jsonString(owner.directory().toString())
          .raw(",\"name\":")
          .jsonString(owner.name());
      out.raw(",\"version\":")
          .jsonString(owner.version())
          .raw(",\"modules\":")
          .number(modules.size());
      open(",\"imports\":[");
      printUrls(box.arrows.keySet());
      close("]}");
    }
  }

  private void printCycles(Diagram diagram) {
    open("],\"cycles\":[");
    for (Diagram.Tangle tangle : diagram.tangles) {
      item();
      open("\n[");
      printUrls(tangle.members());
      close("]");
    }
  }

  private void printUrls(Collection<Diagram.Box> boxes) {
    for (Diagram.Box box : boxes) {
      if (box.url != null) item().jsonString(box.url.toString());
    }
  }

  private void printChains(List<List<ImportEdge>> chains) {
    open("],\"chains\":[");
    for (List<ImportEdge> chain : chains) {
      item();
      open("\n[");
      for (ImportEdge edge : chain) {
        item().raw("{\"importer\":").jsonString(edge.importer().toString()).raw(",");
        printEdge(edge);
      }
      close("]");
    }
  }
}
