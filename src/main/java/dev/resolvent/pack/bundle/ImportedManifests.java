package dev.resolvent.pack.bundle;

import dev.resolvent.graph.BareFile;
import dev.resolvent.graph.BareGraph;
import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives the resolutions that bare-pack has for a package.json which is also imported. They name the
 * file as its own manifest if the import reaches it first, and are empty if one of the package's
 * modules is done before that. Bare runs both alike, but the bundles differ in their bytes.
 *
 * <p>bare-pack reads all imports of a module at once, so what comes first is mostly a matter of the
 * number of imports from the entry. Where that is even, its own result may vary from run to run.
 */
final class ImportedManifests {
  private static final String PACKAGE_KEY = "#package";

  private final Map<Url, Integer> depths = new HashMap<>();

  /** For each manifest, the depth that the walk is at when the first of its modules is done. */
  private final Map<String, Integer> firstDone = new HashMap<>();

  ImportedManifests(BareGraph graph) {
    List<GraphModule> order = new ArrayList<>();
    Map<Url, Url> importers = new HashMap<>();
    for (Url entry : graph.modules().entries()) {
      depths.put(entry, 0);
      graph.modules().module(entry).ifPresent(order::add);
    }
    for (int i = 0; i < order.size(); i++) {
      Url importer = order.get(i).url();
      for (ImportEdge edge : order.get(i).edges()) {
        Url target = isImport(edge) ? edge.target().orElse(null) : null;
        if (target == null || depths.putIfAbsent(target, depthOf(importer) + 1) != null) continue;
        importers.put(target, importer);
        graph.modules().module(target).ifPresent(order::add);
      }
    }
    Map<Url, Integer> done = new HashMap<>();
    for (int i = order.size() - 1; i >= 0; i--) {
      GraphModule module = order.get(i);
      boolean waits = module.edges().stream().anyMatch(ImportedManifests::isImport);
      int depth = done.merge(module.url(), depthOf(module.url()) + (waits ? 1 : 0), Math::max);
      Url importer = importers.get(module.url());
      if (importer != null) done.merge(importer, depth, Math::max);
    }
    for (BareFile file : graph.files()) {
      String manifest = file.resolutions().string(PACKAGE_KEY);
      Integer depth = done.get(file.url());
      if (manifest != null && depth != null) firstDone.merge(manifest, depth, Math::min);
    }
  }

  private int depthOf(Url module) {
    return depths.getOrDefault(module, 0);
  }

  /** Assets wait until all modules are done. */
  private static boolean isImport(ImportEdge edge) {
    ScannedReference.Kind kind = edge.reference().map(ScannedReference::kind).orElse(null);
    return kind != ScannedReference.Kind.ASSET && kind != ScannedReference.Kind.MANIFEST;
  }

  /** The resolutions of any file of the graph. */
  JsonObject resolutionsOf(BareFile file) {
    Integer depth = depths.get(file.url());
    if (depth == null || !file.url().name().equals("package.json")) return file.resolutions();
    String self = file.url().toString();
    return firstDone.getOrDefault(self, depth) < depth
        ? JsonObject.EMPTY
        : JsonObject.of(Map.of(PACKAGE_KEY, JsonValue.of(self)));
  }
}
