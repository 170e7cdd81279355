package dev.resolvent.graaljs;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.pack.adapter.Builtin;
import dev.resolvent.pack.adapter.Located;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.commonjs.ExportScanner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads from their sources what modules export and import, before any of them runs. */
final class LinkGraph {
  private final Catalog catalog;

  LinkGraph(Catalog catalog) {
    this.catalog = catalog;
  }

  /** The names that a CommonJS module exports, with those of the modules that it passes on. */
  Set<String> exportedNames(Located root) {
    Set<String> names = new TreeSet<>();
    walk(
        root,
        false,
        module -> {
          if (module.builtin() instanceof Builtin.Values values) {
            names.addAll(values.exports().keySet());
          }
          if (module.format() != Format.COMMONJS && module.format() != Format.UNDETERMINED) {
            return Set.of();
          }
          ExportScanner.Exports exports = ExportScanner.scan(catalog.text(module));
          names.addAll(exports.names());
          // Importers expect a built-in's names, though Node.js would not find them in its
          // polyfill.
          if (catalog.standsInForBuiltin(root)) names.addAll(exports.namesOnValue());
          return exports.reexports();
        });
    return names;
  }

  /** The specifiers that have to resolve before the module can run. */
  Set<String> declaredImports(Located module) {
    boolean hasNone =
        module.url().scheme().equals("data")
            || module.format() == Format.COMMONJS
            || module.format() == Format.JSON
            || (module.builtin() != null && !(module.builtin() instanceof Builtin.Source));
    if (hasNone) return Set.of();
    Set<String> specifiers = new LinkedHashSet<>();
    for (ScannedImport found : ImportScanner.scan(module.id(), catalog.text(module)).imports()) {
      if (found.kind() == ScannedImport.Kind.IMPORT) specifiers.add(found.specifier());
    }
    // The adapter's own modules import this one, which no algorithm knows.
    specifiers.remove(Glue.BRIDGE);
    return specifiers;
  }

  /** The ids of the module and of all that are linked with it. */
  Set<String> linkedWith(Located root) {
    return walk(root, true, this::declaredImports);
  }

  private Set<String> walk(Located root, boolean isImport, Function<Located, Set<String>> visit) {
    Set<String> seen = new HashSet<>(List.of(root.id()));
    Deque<Located> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Located module = waiting.remove();
      for (String specifier : visit.apply(module)) {
        Located next = tryLocate(specifier, module, isImport);
        if (next != null && seen.add(next.id())) waiting.add(next);
      }
    }
    return seen;
  }

  @Nullable Located tryLocate(String specifier, Located importer, boolean isImport) {
    try {
      return catalog.locate(specifier, importer.url(), isImport).target();
    } catch (ResolveException e) {
      // The error is reported later, if the module turns out to be needed.
      if (e.code() == IO_FAILURE) throw e;
      return null;
    }
  }
}
