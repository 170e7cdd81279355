package dev.resolvent.graaljs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.pack.adapter.Builtin;
import dev.resolvent.pack.adapter.Located;
import dev.resolvent.pack.compile.CompiledModule;
import dev.resolvent.scan.script.ImportedNames;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;

/** Tells GraalJS where its imports lead, and what to read there. */
final class Sources {
  private final Catalog catalog;
  private final LinkGraph graph;
  private final ScriptFailures failures;
  private final Loader loader;

  /** The sources of the modules that exist only here, by id. */
  private final Map<String, String> generated =
      new HashMap<>(Map.of(Glue.BRIDGE, Glue.BRIDGE_SOURCE));

  /** The ECMAScript modules that GraalJS has read, the latest first. */
  private final Deque<Located> served = new ArrayDeque<>();

  Sources(Catalog catalog, ScriptFailures failures, Loader loader) {
    this.catalog = catalog;
    this.graph = new LinkGraph(catalog);
    this.failures = failures;
    this.loader = loader;
  }

  /** The path that a specifier leads to. GraalJS also asks about paths that this has returned. */
  String locate(String specifier, @Nullable String importer) throws IOException {
    Located known = moduleAt(specifier);
    if (known != null && known.builtin() instanceof Builtin.Alias alias) return alias.target().id();
    if (known != null || generated.containsKey(specifier)) return specifier;
    return asIo(() -> resolve(specifier, importer == null ? null : moduleAt(importer)));
  }

  private String resolve(String specifier, @Nullable Located importer) {
    try {
      Located module = catalog.locate(specifier, importer == null ? null : importer.url(), true);
      if (importer == null) return module.id();
      if (!Located.isEmpty(module.url()) && !isPlainJsonImport(specifier, importer, module))
        return module.id();
      // Such a module has whichever names its importer asks for.
      return generate(facade(module, ImportedNames.in(catalog.text(importer), Set.of(specifier))));
    } catch (ResolveException e) {
      if (importer == null) {
        // GraalJS hides who imports a URL such as "node:fs", and the error should name that file.
        Located declarer = Url.tryParse(specifier) == null ? null : declarerOf(specifier);
        if (declarer == null) throw e;
        return catalog.locate(specifier, declarer.url(), true).id();
      }
      if (specifier.endsWith(".json") || graph.declaredImports(importer).contains(specifier)) {
        throw e;
      }
      // GraalJS would drop the error's code, so import() gets a module that throws the error.
      return generate(Glue.failure(ScriptFailures.code(e, true), failures.send(e)));
    }
  }

  /** TypeScript and bundlers let a source import JSON without the attribute that GraalJS needs. */
  private boolean isPlainJsonImport(String specifier, Located importer, Located module) {
    CompiledModule compiled = module.format() == Format.JSON ? catalog.compiled(importer) : null;
    return compiled != null
        && compiled.scan().imports().stream()
            .anyMatch(each -> each.specifier().equals(specifier) && each.typeAttribute().isEmpty());
  }

  private String generate(String source) {
    String id = "resolvent:generated-" + UUID.nameUUIDFromBytes(source.getBytes(UTF_8));
    generated.put(id, source);
    return id;
  }

  private String facade(Located module, Set<String> names) {
    return Glue.facade(generate(Glue.runner(module.id())), names);
  }

  private @Nullable Located declarerOf(String specifier) {
    for (Located module : served) {
      if (graph.declaredImports(module).contains(specifier)) return module;
    }
    return null;
  }

  /** Says which module passes on a name that its source lacks, or gives null. */
  @Nullable String describeMissingExport(Context context) {
    return new MissingExports(catalog, context).describeFirst(List.copyOf(served));
  }

  private @Nullable Located moduleAt(String path) {
    return catalog.known(Glue.idOf(path));
  }

  String mimeType(String path) {
    Located module = moduleAt(path);
    if (module == null) return Glue.MODULE;
    if (!path.equals(module.id())) return Glue.SCRIPT;
    return module.format() == Format.JSON ? "application/json" : Glue.MODULE;
  }

  /** The text at a path that {@link #locate} gave. */
  String read(String path) throws IOException {
    Located module = moduleAt(path);
    if (module == null) return requireNonNull(generated.get(path));
    return asIo(() -> path.equals(module.id()) ? asEsm(module) : asBody(module));
  }

  private String asBody(Located module) {
    // A script can write the path of a body as a specifier, so the file may not have been checked.
    loader.checkIsScript(module);
    return Glue.body(catalog.text(module));
  }

  private String asEsm(Located module) {
    if (module.builtin() instanceof Builtin.Script script) {
      return facade(module, loader.exportedNames(script));
    }
    Loader.Kind kind = loader.kind(module);
    if (kind == Loader.Kind.COMMONJS || kind == Loader.Kind.BUILTIN_OBJECT) {
      return facade(module, graph.exportedNames(module));
    }
    served.push(module);
    return catalog.text(module);
  }

  /** GraalJS turns an IOException into an Error. Scripts would see any other as a Java object. */
  private String asIo(Supplier<String> action) throws IOException {
    try {
      return action.get();
    } catch (ResolveException e) {
      throw new IOException(failures.send(e), e);
    } catch (PolyglotException e) {
      if (!e.isGuestException() || e.isCancelled() || e.isInterrupted()) throw e;
      throw new IOException(e.getMessage(), e);
    }
  }
}
