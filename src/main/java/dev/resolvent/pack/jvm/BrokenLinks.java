package dev.resolvent.pack.jvm;

import static java.util.stream.Collectors.joining;

import dev.resolvent.graph.GraphPackage;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.pack.adapter.ModuleFinder;
import dev.resolvent.pack.output.PackFindings;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Decides which broken imports stop a pack. In the project's own files, those do that a check calls
 * errors. In an installed package, those do that are sure to run once the project loads it.
 */
final class BrokenLinks {
  private static final int MOST_NAMED = 5;

  private record Link(ScannedImport source, Url target) {}

  private final PackageFolders folders;
  private final ModuleFinder finder;
  private final Function<Url, byte[]> scripts;
  private final List<ImportEdge> broken = new ArrayList<>();
  private final Map<Url, List<Link>> links = new HashMap<>();
  private final Map<Url, Set<String>> unconditional = new HashMap<>();

  BrokenLinks(PackageFolders folders, ModuleFinder finder, Function<Url, byte[]> scripts) {
    this.folders = folders;
    this.finder = finder;
    this.scripts = scripts;
  }

  void addResolved(Url importer, ScannedImport source, Url target) {
    links.computeIfAbsent(importer, unused -> new ArrayList<>()).add(new Link(source, target));
  }

  void addBroken(ImportEdge edge) {
    if (!edge.source().isOptional()) broken.add(edge);
  }

  /** Reports the imports that stop the pack, and warns of the others that may fail. */
  void report(List<Url> entries, PackFindings findings) {
    if (broken.isEmpty()) return;
    Set<Url> loaded = surelyLoaded(entries);

    Map<String, Set<String>> byPackage = new TreeMap<>();
    for (ImportEdge edge : broken) {
      boolean isFatal =
          loaded.contains(edge.importer())
              && edge.isImport()
              && runs(edge.importer(), edge.source());
      GraphPackage owner = folders.ownerOf(edge.importer());
      if (!isFatal && owner != null && Paths.isInNodeModules(edge.importer())) {
        byPackage
            .computeIfAbsent(owner.toString(), unused -> new TreeSet<>())
            .add(edge.source().specifier());
      } else {
        findings.addBroken(edge, true);
      }
    }
    byPackage.forEach((owner, specifiers) -> findings.warn(warning(owner, specifiers)));
  }

  private String warning(String owner, Set<String> specifiers) {
    boolean lacksPolyfills =
        specifiers.stream().anyMatch(name -> Builtins.OF_NODE.find(name) != null)
            && !finder.hasPolyfills();
    return owner
        + " can import "
        + specifiers.stream().limit(MOST_NAMED).map(Text::quoted).collect(joining(", "))
        + (specifiers.size() > MOST_NAMED ? " and more" : "")
        + ", which the project does not have. The code that does so will fail if it runs."
        + (lacksPolyfills ? " Run \"npm install @jspm/core\" to get Node's built-ins." : "");
  }

  private Set<Url> surelyLoaded(List<Url> entries) {
    Set<Url> loaded = new HashSet<>(entries);
    Deque<Url> waiting = new ArrayDeque<>(entries);
    while (!waiting.isEmpty()) {
      Url module = waiting.remove();
      for (Link link : links.getOrDefault(module, List.of())) {
        if (runs(module, link.source()) && loaded.add(link.target())) waiting.add(link.target());
      }
    }
    return loaded;
  }

  private boolean runs(Url importer, ScannedImport source) {
    if (source.isOptional()) return false;
    if (!Paths.isInNodeModules(importer)) return true;
    return switch (source.kind()) {
      case IMPORT -> true;
      case DYNAMIC -> false;
      case REQUIRE ->
          !source.isDeferred()
              && unconditional
                  .computeIfAbsent(importer, file -> UnconditionalRequires.in(scripts.apply(file)))
                  .contains(source.specifier());
    };
  }
}
