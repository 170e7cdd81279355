package dev.resolvent.cli.draw;

import static java.util.Objects.requireNonNull;

import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.GraphPackage;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.graph.shape.Cycles;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.Problem;
import dev.resolvent.project.Project;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import dev.resolvent.url.login.Logins;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A module graph as boxes and arrows, with a box for each module or for each package. */
public final class Diagram {
  enum Role {
    ENTRY,
    OWN,
    DEPENDENCY,
    BUILTIN,
    /** It does not resolve, and the project can do without it. */
    ABSENT,
    BROKEN
  }

  /** Where one box imports another in several ways, the arrow shows the first of these. */
  enum Use {
    STATIC,
    DYNAMIC,
    REFERENCE,
    TYPES;

    boolean mayCloseCycle() {
      return this == STATIC || this == DYNAMIC;
    }
  }

  /** A box, with the arrows that leave it in source order. */
  static final class Box {
    final int number;
    final String label;
    final Role role;
    final Map<Box, Use> arrows = new LinkedHashMap<>();

    /** What it stands for; null for an import that fails. */
    final @Nullable Url url;

    /** The number of its group of cycles, or -1. */
    int cycle = -1;

    @Nullable ErrorCode error;

    Box(int number, String label, Role role, @Nullable Url url) {
      this.number = number;
      this.label = label;
      this.role = role;
      this.url = url;
    }

    boolean closesCycleWith(Box target) {
      return cycle >= 0
          && cycle == target.cycle
          && requireNonNull(arrows.get(target)).mayCloseCycle();
    }

    /** What a picture writes in the box, so that colour is not the only sign of a failure. */
    String caption() {
      String whole = Logins.hiddenIn(label);
      String brief = whole.length() <= 200 ? whole : "..." + whole.substring(whole.length() - 200);
      String text =
          role == Role.BROKEN ? "✗ " + brief : role == Role.ABSENT ? brief + " (optional)" : brief;
      return Text.printable(text).replace("\uFFFE", "\\ufffe").replace("\uFFFF", "\\uffff");
    }
  }

  /** A group of boxes that import each other, and a shortest cycle through its first. */
  record Tangle(List<Box> members, List<Box> ring) {}

  final List<Box> boxes = new ArrayList<>();
  final List<Tangle> tangles = new ArrayList<>();

  private final ModuleGraph graph;
  private final Predicate<ImportEdge> isError;
  private final PathNames names;
  private final boolean byPackage;
  private final Set<Url> entries;
  private final Set<Optional<GraphPackage>> ownPackages = new HashSet<>();
  private final Map<String, Box> byKey = new HashMap<>();

  private Diagram(Project project, ModuleGraph graph, PathNames names, boolean byPackage) {
    this.isError =
        edge -> project.problemOf(edge).orElseThrow().severity() == Problem.Severity.ERROR;
    this.graph = graph;
    this.names = names;
    this.byPackage = byPackage;
    this.entries = new HashSet<>(graph.entries());
    for (Url entry : entries) ownPackages.add(graph.module(entry).orElseThrow().owner());
  }

  public static Diagram of(Project project, ModuleGraph graph, PathNames names, boolean byPackage) {
    Diagram diagram = new Diagram(project, graph, names, byPackage);
    for (GraphModule module : graph.modules()) diagram.boxOf(module.url());
    for (GraphModule module : graph.modules()) {
      for (ImportEdge edge : module.edges()) diagram.add(edge);
    }
    diagram.findCycles();
    return diagram;
  }

  public static Diagram ofChains(
      Project project,
      ModuleGraph graph,
      List<List<ImportEdge>> chains,
      PathNames names,
      boolean byPackage) {
    Diagram diagram = new Diagram(project, graph, names, byPackage);
    for (List<ImportEdge> chain : chains) chain.forEach(diagram::add);
    return diagram;
  }

  private void add(ImportEdge edge) {
    Box from = boxOf(edge.importer());
    Box to = targetOf(edge, from);
    if (byPackage && from == to) return;
    from.arrows.merge(to, useOf(edge), (a, b) -> a.compareTo(b) < 0 ? a : b);
  }

  private Use useOf(ImportEdge edge) {
    if (graph.isErased(edge)) return Use.TYPES;
    if (!edge.isImport()) return Use.REFERENCE;
    return edge.source().kind() == ScannedImport.Kind.DYNAMIC ? Use.DYNAMIC : Use.STATIC;
  }

  private Box targetOf(ImportEdge edge, Box from) {
    if (edge.target().isPresent()) return boxOf(edge.target().get());
    if (edge.resolution().isPresent()) {
      Url url = edge.resolution().get().url();
      return box(url.toString(), url.toString(), Role.BUILTIN, url);
    }
    // The same specifier may mean another file in another importer.
    String specifier = edge.source().specifier();
    Role role = isError.test(edge) ? Role.BROKEN : Role.ABSENT;
    Box broken = box(from.number + " " + role + " " + specifier, specifier, role, null);
    broken.error = edge.error().orElseThrow().code();
    return broken;
  }

  private Box boxOf(Url url) {
    GraphModule module = graph.module(url).orElseThrow();
    GraphPackage owner = module.owner().orElse(null);
    boolean isOwn = ownPackages.contains(module.owner());
    if (byPackage) {
      Role role = isOwn ? Role.ENTRY : Role.DEPENDENCY;
      if (owner == null) return box("", "(no package)", role, null);
      return box(owner.directory().toString(), owner.toString(), role, owner.directory());
    }
    Box known = byKey.get(url.toString());
    if (known != null) return known;
    Role role = entries.contains(url) ? Role.ENTRY : isOwn ? Role.OWN : Role.DEPENDENCY;
    Box box =
        box(url.toString(), names.of(url), module.error().isPresent() ? Role.BROKEN : role, url);
    box.error = module.error().map(ResolveException::code).orElse(null);
    return box;
  }

  private Box box(String key, String label, Role role, @Nullable Url url) {
    Box box = byKey.get(key);
    if (box == null) {
      box = new Box(boxes.size(), label, role, url);
      byKey.put(key, box);
      boxes.add(box);
    }
    return box;
  }

  private void findCycles() {
    int[][] successors = new int[boxes.size()][];
    for (Box box : boxes) {
      successors[box.number] =
          box.arrows.keySet().stream()
              .filter(to -> requireNonNull(box.arrows.get(to)).mayCloseCycle())
              .mapToInt(to -> to.number)
              .toArray();
    }
    for (List<Integer> group : Cycles.groups(successors)) {
      for (int member : group) boxes.get(member).cycle = tangles.size();
      tangles.add(new Tangle(boxesAt(group), boxesAt(Cycles.shortestIn(group, successors))));
    }
  }

  private List<Box> boxesAt(List<Integer> numbers) {
    return numbers.stream().map(boxes::get).toList();
  }

  /** Drops every box and arrow that is part of no cycle. */
  public Diagram cyclesOnly() {
    boxes.removeIf(box -> box.cycle < 0);
    for (Box box : boxes) box.arrows.keySet().removeIf(target -> !box.closesCycleWith(target));
    return this;
  }
}
