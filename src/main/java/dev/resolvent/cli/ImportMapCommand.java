package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.batch.Dialect;
import dev.resolvent.batch.Session;
import dev.resolvent.batch.Setup;
import dev.resolvent.bundler.Bundler;
import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.driver.Resolver;
import dev.resolvent.graph.GeneratedImportMap;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;

/** Runs {@code resolvent importmap}. */
final class ImportMapCommand {
  private ImportMapCommand() {}

  /** Naming a CDN is enough to choose the rules that have one. */
  static String defaultAlgorithm(Invocation invocation) {
    return (invocation.has(Flag.CDN) ? Dialect.JSPM : Dialect.BUNDLER).id();
  }

  /** Returns false if no map lets a browser load the entries. */
  static boolean run(
      Invocation invocation, Project project, Session session, Terminal terminal, Printer printer) {
    Url base = base(invocation, project, printer);
    Host host = project.host();
    ModuleGraph.Builder rules;
    if (project.dialect() == Dialect.JSPM) {
      Setup cdn = session.jspmForImportMap(project.options());
      host = cdn.host();
      rules = project.graphBuilder(cdn.algorithm());
    } else {
      rules = project.graphBuilder().follow(Url::isFile);
    }
    Resolver paths = Resolver.of(Bundler.browser(), host);
    boolean addsExtensions = project.dialect() == Dialect.JSPM;
    ModuleGraph graph =
        rules
            .withoutTypeImports()
            .fallback(edge -> asPath(edge, base, paths, addsExtensions))
            .build(host, project.entries());
    GeneratedImportMap.Builder builder = GeneratedImportMap.builder(graph, host).base(base);
    if (invocation.has(Flag.INTEGRITY)) builder.integrity();
    GeneratedImportMap map;
    try {
      map = builder.build();
    } catch (ResolveException e) {
      printer.error(e);
      return false;
    }
    printer.warnings(map.warnings());
    terminal.println(map.toJson());
    return true;
  }

  private static Url base(Invocation invocation, Project project, Printer printer) {
    String given = invocation.value(Flag.BASE, ".");
    Url base = project.locate(given);
    if (!base.isFile()) {
      throw new ResolveException(
          INVALID_REQUEST, "--base takes the page's directory on disk, not " + Text.quoted(given));
    }
    if (project.host().exists(base)) return base.directory();
    printer.warnings(List.of("--base names " + Text.quoted(given) + ", which does not exist."));
    return base.name().endsWith(".html") ? base.directory() : base.asDirectory();
  }

  /**
   * Finds the project's own files where the rules do not. To a browser "/a.js" lies on the site,
   * and the JSPM rules add no extension to "./a".
   */
  private static Optional<Resolution> asPath(
      ImportEdge edge, Url base, Resolver paths, boolean addsExtensions) {
    String specifier = edge.source().specifier();
    if (!edge.importer().isFile()) return Optional.empty();
    try {
      if (specifier.startsWith("/") && !specifier.startsWith("//"))
        return Optional.of(paths.resolve("." + specifier, base.resolve("index.html")));
      if (addsExtensions && specifier.matches("\\.\\.?(/.*)?"))
        return Optional.of(paths.resolve(specifier, edge.importer()));
    } catch (ResolveException e) {
      if (e.code() != MODULE_NOT_FOUND) throw e;
    }
    return Optional.empty();
  }
}
