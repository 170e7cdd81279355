package dev.resolvent.cli.draw;

import dev.resolvent.cli.terminal.Output;
import dev.resolvent.cli.terminal.Terminal.Style;
import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.GraphPackage;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Answers {@code --why} with shortest chains of imports. */
public final class Chains {
  private Chains() {}

  /**
   * A chain into each copy of the package with a name, or else to the file or the built-in. {@code
   * file} is what the name means as a path or a URL.
   */
  public static List<List<ImportEdge>> to(String name, Url file, ModuleGraph graph) {
    List<List<ImportEdge>> chains = new ArrayList<>();
    Set<GraphPackage> copies = new HashSet<>();
    for (GraphModule module : graph.modules()) {
      GraphPackage owner = module.owner().orElse(null);
      boolean isNamed =
          owner != null && (owner.name().equals(name) || owner.toString().equals(name));
      if (isNamed && copies.add(owner)) chains.add(graph.chainTo(module.url()).orElseThrow());
    }
    if (!chains.isEmpty()) return chains;
    return graph
        .chainTo(file)
        .or(() -> Optional.ofNullable(Builtins.OF_NODE.find(name)).flatMap(graph::chainTo))
        .or(() -> byImport(name, graph))
        .stream()
        .toList();
  }

  /** A name may also be a specifier as it is written, even one that does not resolve. */
  private static Optional<List<ImportEdge>> byImport(String specifier, ModuleGraph graph) {
    return graph.modules().stream()
        .flatMap(module -> module.edges().stream())
        .filter(edge -> edge.source().specifier().equals(specifier))
        .findFirst()
        .map(
            edge ->
                Stream.concat(
                        graph.chainTo(edge.importer()).orElseThrow().stream(), Stream.of(edge))
                    .toList());
  }

  public static void print(List<List<ImportEdge>> chains, PathNames names, Output out) {
    String separator = "";
    for (List<ImportEdge> chain : chains) {
      out.raw(separator);
      separator = "\n";
      if (chain.isEmpty()) {
        out.raw("It is an entry, or holds one.\n");
        continue;
      }
      for (ImportEdge edge : chain) {
        ScannedImport source = edge.source();
        out.text(names.of(edge.importer()) + ":" + source.line() + ":" + source.column());
        out.text(
            Style.FAINT,
            !edge.isImport()
                ? " refers to "
                : source.kind() == ScannedImport.Kind.REQUIRE ? " requires " : " imports ");
        out.raw(Text.quoted(source.specifier())).raw("\n");
      }
      ImportEdge last = chain.get(chain.size() - 1);
      if (last.error().isPresent()) out.text(Style.BAD, "✗ " + last.error().get().code());
      else out.text(Style.GOOD, names.of(last.resolution().orElseThrow().url()));
      out.raw("\n");
    }
  }
}
