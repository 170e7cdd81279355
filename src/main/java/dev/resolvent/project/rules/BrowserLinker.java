package dev.resolvent.project.rules;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.driver.Resolver;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.Linker;
import dev.resolvent.jspm.Jspm;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.LazyException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Links what a browser would load, for an import map. No framework or config helps it there. */
public final class BrowserLinker implements Linker {
  private final ProjectFiles files;
  private final Resolver resolver;
  private final Resolver paths;
  private final Url base;
  private final boolean isJspm;

  /** {@code base} is the directory of the page. */
  public BrowserLinker(ProjectRules rules, Url base) {
    RuleChoices choices = rules.choices();
    RuleChoices.Exact exact = choices.exact();
    this.files = rules.project().files();
    // Node's built-ins are left out, since in a browser "buffer" can only be a package.
    this.resolver =
        rules.installed(
            exact != null ? exact.imports() : choices.applyTo(choices.preset()).build());
    this.paths = Resolver.of(Bundler.browser(), files.host());
    this.base = base;
    this.isJspm = exact != null && exact.imports() instanceof Jspm;
  }

  /** Whether the rules lead to a CDN, whose modules need entries in the map too. */
  public boolean followsServers() {
    return isJspm;
  }

  @Override
  public List<ImportEdge> link(Url module, ScanResult scan) {
    List<ImportEdge> edges = new ArrayList<>();
    for (ScannedReference script : scan.references()) {
      if (script.kind() == ScannedReference.Kind.PAGE_SCRIPT && !script.isComputed())
        edges.add(edgeOfScript(module, script.asImport()).withReference(script));
    }
    for (ScannedImport source : scan.imports()) {
      if (!source.isTypeOnly() && source.kind() != ScannedImport.Kind.REQUIRE)
        edges.add(edge(module, source));
    }
    for (ScannedImport computed : scan.computedImports()) {
      if (computed.kind() == ScannedImport.Kind.DYNAMIC) addComputed(module, computed, edges);
    }
    return edges;
  }

  /** A script's "src" is a URL, to which no import map applies. */
  private ImportEdge edgeOfScript(Url page, ScannedImport source) {
    String src = source.specifier();
    Url url =
        src.startsWith("//")
            ? Url.tryParse("https:" + src)
            : src.startsWith("/") ? base.tryResolve("." + src) : page.tryResolve(src);
    if (url != null && (!url.isFile() || files.has(url)))
      return ImportEdge.resolved(page, source, Resolution.of(url, Format.MODULE, null));
    return ImportEdge.broken(
        page,
        source,
        LazyException.about(MODULE_NOT_FOUND, "Cannot find " + Text.quoted(src), page, "."));
  }

  private ImportEdge edge(Url module, ScannedImport source) {
    try {
      return ImportEdge.resolved(module, source, resolver.resolve(source.specifier(), module));
    } catch (ResolveException error) {
      try {
        return asPath(source.specifier(), module)
            .map(found -> ImportEdge.resolved(module, source, found))
            .orElseGet(() -> ImportEdge.broken(module, source, error));
      } catch (ResolveException worse) {
        return ImportEdge.broken(module, source, worse);
      }
    }
  }

  /**
   * Finds the project's own files where the rules do not. To a browser "/a.js" lies on the site,
   * and the JSPM rules add no extension to "./a".
   */
  private Optional<Resolution> asPath(String specifier, Url module) {
    if (!module.isFile() || specifier.startsWith("//")) return Optional.empty();
    if (specifier.startsWith("/")) return paths.tryResolve("." + specifier, base);
    return isJspm && Paths.isRelative(specifier)
        ? paths.tryResolve(specifier, module)
        : Optional.empty();
  }

  /**
   * A fixed start leads to a folder, and to each script in it, since their imports need entries
   * too.
   */
  private void addComputed(Url module, ScannedImport computed, List<ImportEdge> edges) {
    String start = computed.fixedStart().orElse("");
    String prefix = start.substring(0, start.lastIndexOf('/') + 1);
    // "./" alone could be any file of the project.
    if (prefix.chars().allMatch(c -> c == '.' || c == '/')) return;
    Url folder =
        prefix.startsWith("/")
            ? Folders.find(files, paths, "." + prefix, base)
            : Folders.find(files, resolver, prefix, module);
    if (folder == null) return;
    edges.add(
        ImportEdge.resolved(module, computed, Resolution.of(folder, Format.UNDETERMINED, null)));
    for (String name : files.names(folder)) {
      if (!name.startsWith(start.substring(prefix.length()))
          || !(name.endsWith(".js") || name.endsWith(".mjs"))) continue;
      Url file = ProjectFiles.child(folder, name);
      edges.add(ImportEdge.resolved(module, computed, Resolution.of(file, Formats.of(file), null)));
    }
  }
}
