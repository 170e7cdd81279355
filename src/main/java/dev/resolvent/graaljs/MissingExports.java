package dev.resolvent.graaljs;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.adapter.Located;
import dev.resolvent.scan.script.ImportedNames;
import java.util.Set;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the module that passes on a name which its source does not export. GraalJS reports that
 * with neither the name nor a file. It does name what an import lacks, so the names that each
 * module takes from others are imported again here, in modules that are linked but never run.
 */
final class MissingExports {
  static final String ENGINES_MESSAGE = "SyntaxError: Could not resolve indirect export entry";

  private final Catalog catalog;
  private final Context context;

  MissingExports(Catalog catalog, Context context) {
    this.catalog = catalog;
    this.context = context;
  }

  /** Says which name the first of the modules with such a fault lacks, or gives null. */
  @Nullable String describeFirst(Iterable<Located> modules) {
    LinkGraph graph = new LinkGraph(catalog);
    for (Located module : modules) {
      for (String specifier : graph.declaredImports(module)) {
        Located source = graph.tryLocate(specifier, module, true);
        if (source == null || Located.isEmpty(source.url())) continue;
        for (String name : ImportedNames.in(catalog.text(module), Set.of(specifier))) {
          if (lacks(source, name)) {
            return "%s takes %s from %s, which does not export that name"
                .formatted(module.url(), Text.quoted(name), source.url());
          }
        }
      }
    }
    return null;
  }

  private boolean lacks(Located module, String name) {
    try {
      context.eval(Glue.linkOnly(module.id(), name));
      return false;
    } catch (PolyglotException e) {
      // An error that is no script's object means that the context is being stopped.
      if (e.getGuestObject() == null) throw e;
      return String.valueOf(e.getMessage())
          .contains("'" + module.id() + "' does not provide an export named '" + name + "'");
    }
  }
}
