package dev.resolvent.graph;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.pnp.data.PnpPaths;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What may keep a browser from running the entries, though no import map could mend it. */
final class BrowserWarnings {
  private static final Set<String> JAVASCRIPT = Set.of(".js", ".mjs", ".cjs");

  /**
   * Each warning is kept under what it is about, such as a module or an extension, so that none is
   * given twice.
   */
  private final Map<String, String> warnings = new LinkedHashMap<>();

  static String place(ImportEdge edge) {
    return place(edge.importer(), edge.source());
  }

  private static String place(Url module, ScannedImport source) {
    return module + ":" + source.line() + ":" + source.column() + ": ";
  }

  void add(String warning) {
    warnings.putIfAbsent(warning, warning);
  }

  /** {@code edge} is null for an entry. */
  void checkFormat(GraphModule module, @Nullable ImportEdge edge) {
    if (edge != null && edge.source().typeAttribute().isPresent()) return;
    Url url = module.url();
    String subject = (edge == null ? "" : place(edge)) + url;
    String extension = FilePaths.extension(url);
    // A CDN may compile what it serves, whatever the file is called.
    boolean isRemote = url.isHttp();
    if (module.isCommonJs()) {
      warnings.putIfAbsent(
          url.toString(),
          subject
              + " is CommonJS, which a browser cannot load. Use a build of it as an ES module, or a"
              + " CDN that converts it.");
    } else if (extension.equals(".json") || extension.equals(".css")) {
      add(subject + " needs 'with { type: \"" + extension.substring(1) + "\" }' in a browser.");
    } else if (!isRemote && !extension.isEmpty() && !JAVASCRIPT.contains(extension)) {
      warnings.putIfAbsent(
          extension,
          subject
              + " is not JavaScript. A browser loads "
              + extension
              + " files only if the server compiles them.");
    } else if (!module.isScanned() && module.error().isEmpty()) {
      notFollowed(module);
    }
  }

  /** Yarn Plug'n'Play gives its packages paths that only its own loader can open. */
  void checkLocation(Url module) {
    String path = module.path();
    boolean isYarnPath = path.contains(".zip/node_modules/") || PnpPaths.endOfMounts(path) > 0;
    if (!module.isFile() || !isYarnPath) return;
    warnings.putIfAbsent(
        "Yarn",
        module
            + " is no file on the disk, so a server has to read it as Yarn does. To get real files,"
            + " set 'nodeLinker: node-modules' in .yarnrc.yml.");
  }

  void notFollowed(GraphModule module) {
    add(module.url() + " was not read, so the map has no entries for its imports.");
  }

  void checkComputedImports(GraphModule module) {
    for (ScannedImport source : module.computedImports()) {
      boolean hasFolder = module.imports().stream().anyMatch(edge -> edge.source().equals(source));
      if (source.kind() != ScannedImport.Kind.DYNAMIC || hasFolder) continue;
      add(
          place(module.url(), source)
              + "The import of "
              + Text.quoted(source.specifier())
              + " is computed, so the map has no entries for what it loads.");
    }
  }

  List<String> toList() {
    return List.copyOf(warnings.values());
  }
}
