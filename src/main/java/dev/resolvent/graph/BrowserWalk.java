package dev.resolvent.graph;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.graph.map.KeyUses;
import dev.resolvent.graph.map.SiteUrls;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.LazyException;
import dev.resolvent.machine.stack.Wording;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.ScannedImport.Kind;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a graph as a browser would load it, and notes what each import needs from a map. A
 * browser follows neither {@code require} nor types, and loads a file anew for each query.
 */
final class BrowserWalk {
  private static final int MOST_LISTED_FAULTS = 20;

  /**
   * A module at the URL from which a browser fetches it.
   *
   * @param isRequired false if the application may well run without it
   */
  record Load(GraphModule module, Url url, boolean isRequired) {}

  private final ModuleGraph graph;
  private final SiteUrls site;
  private final EmptyModules emptyModules;
  private final Set<Url> entries;
  private final Set<Optional<GraphPackage>> ownPackages = new HashSet<>();
  private final Deque<Load> required = new ArrayDeque<>();
  private final Deque<Load> optional = new ArrayDeque<>();
  private final Set<String> faults = new LinkedHashSet<>();
  private @Nullable ErrorCode firstCode;

  final Map<Url, Load> loads = new LinkedHashMap<>();
  final Map<String, KeyUses> uses = new LinkedHashMap<>();
  final BrowserWarnings warnings = new BrowserWarnings();

  /** Throws if a browser could not resolve an import that the entries require. */
  BrowserWalk(ModuleGraph graph, SiteUrls site, EmptyModules emptyModules) {
    this.emptyModules = emptyModules;
    this.graph = graph;
    this.site = site;
    this.entries = new HashSet<>(graph.entries());
    for (Url entry : graph.entries()) {
      GraphModule module = graph.module(entry).orElseThrow();
      ownPackages.add(module.owner());
      Url url = site.of(entry);
      if (url == null) fault(true, INVALID_REQUEST, "A browser cannot fetch " + entry);
      else required.add(new Load(module, url, true));
      if (!isPage(module)) warnings.checkFormat(module, null);
    }
    // What is required comes first, so that a module counts as required if any chain requires it.
    while (!required.isEmpty() || !optional.isEmpty()) {
      Load load = required.isEmpty() ? optional.remove() : required.remove();
      if (loads.putIfAbsent(load.url(), load) == null) visit(load);
    }
    if (firstCode != null) {
      Wording report = report();
      throw new LazyException(firstCode, () -> report);
    }
  }

  /** A page holds module scripts, and is none itself. */
  static boolean isPage(GraphModule module) {
    return module.scan().flatMap(ScanResult::page).isPresent();
  }

  private void visit(Load load) {
    GraphModule module = load.module();
    ResolveException error = module.error().orElse(null);
    if (error != null) {
      // A host for the disk cannot read from a server, though a browser can.
      boolean isOnServer = error.code() == MODULE_NOT_FOUND && module.url().isHttp();
      if (isOnServer) warnings.notFollowed(module);
      else fault(load.isRequired(), error.code(), String.valueOf(error.getMessage()));
    }
    warnings.checkComputedImports(module);
    for (ImportEdge edge : module.edges()) {
      ScannedReference reference = edge.reference().orElse(null);
      boolean isLoaded =
          reference == null
              ? !edge.source().isTypeOnly() && edge.source().kind() != Kind.REQUIRE
              : reference.kind() == ScannedReference.Kind.PAGE_SCRIPT;
      if (isLoaded) follow(load, edge);
    }
  }

  private void follow(Load from, ImportEdge edge) {
    ScannedImport source = edge.source();
    // A package's import() is not required, since it often loads what only Node.js has, behind
    // a test of the platform.
    boolean isRequired =
        from.isRequired()
            && !source.isOptional()
            && source.fixedStart().isEmpty()
            && (source.kind() == Kind.IMPORT || ownPackages.contains(from.module().owner()));
    ResolveException error = edge.error().orElse(null);
    if (error != null) {
      fault(isRequired, error.code(), BrowserWarnings.place(edge) + causeOf(edge, error));
      return;
    }
    Url resolved = edge.resolution().orElseThrow().url();
    Url target = EmptyModules.isEmpty(edge) ? emptyModules.urlFor(source) : site.of(resolved);
    String obstacle =
        target == null ? "it is " + resolved + ", which no browser has" : use(from, edge, target);
    if (target == null || obstacle != null) {
      String what = "Cannot map " + Text.quoted(source.specifier()) + ": " + obstacle;
      fault(isRequired, INVALID_MODULE_SPECIFIER, BrowserWarnings.place(edge) + what);
      return;
    }
    GraphModule module = edge.target().flatMap(graph::module).orElse(null);
    if (module == null || module.url().isDirectory()) return;
    if (edge.reference().isPresent() && isPage(from.module())) entries.add(module.url());
    warnings.checkFormat(module, edge);
    warnings.checkLocation(module.url());
    (isRequired ? required : optional).add(new Load(module, target, isRequired));
  }

  /** Notes that an import must lead to a target. Returns why no map can do that, or else null. */
  private @Nullable String use(Load from, ImportEdge edge, Url target) {
    String start = edge.source().fixedStart().orElse(null);
    // No map applies to a script's "src". A computed import has edges to a folder and to the
    // files in it, and only the folder needs a key.
    if (edge.reference().isPresent() || (start != null && !target.isDirectory())) return null;
    String specifier =
        start == null ? edge.source().specifier() : start.substring(0, start.lastIndexOf('/') + 1);
    Url unmapped = SiteUrls.asUrl(specifier, from.url());
    String key = unmapped == null ? specifier : site.written(unmapped);
    if (key.isEmpty()) return "an import map has no empty keys";
    if (start == null && key.endsWith("/") && !target.equals(unmapped))
      return "an import map cannot lead from a final slash to a file, so import that file by name";
    Url home = from.module().owner().map(owner -> site.of(owner.directory())).orElse(null);
    boolean fits =
        uses.computeIfAbsent(key, unused -> new KeyUses(key, unmapped))
            .add(
                from.url(),
                entries.contains(from.module().url()),
                home != null ? home : from.url().directory(),
                target);
    return fits ? null : "to a browser it is the same as an earlier import of another module";
  }

  private static String causeOf(ImportEdge edge, ResolveException error) {
    String cause = Wording.of(error).causeAndSuggestion();
    return Builtins.OF_NODE.find(edge.source().specifier()) == null
        ? cause
        : cause + " It is built into Node.js, so a browser needs a stand-in for it.";
  }

  private void fault(boolean isRequired, ErrorCode code, String message) {
    if (!isRequired) {
      warnings.add(message);
      return;
    }
    if (firstCode == null) firstCode = code;
    faults.add(Text.printable(message));
  }

  private Wording report() {
    List<String> lines = new ArrayList<>();
    faults.stream().limit(MOST_LISTED_FAULTS).forEach(fault -> lines.add("  " + fault));
    if (faults.size() > MOST_LISTED_FAULTS)
      lines.add("  and " + (faults.size() - MOST_LISTED_FAULTS) + " more");
    return new Wording("No import map lets a browser load the entries:", null, "", null, lines);
  }
}
