package dev.resolvent.graaljs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;

/** Tells GraalJS where its imports lead, and what to read there. */
final class Sources {
  private final Catalog catalog;
  private final LinkGraph graph;
  private final ScriptFailures failures;
  private final Loader loader;

  /** The source of each module that is no file's, by id. */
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

  /** The path that a specifier leads to from the path of its importer; a path leads to itself. */
  String locate(String specifier, @Nullable String importer) throws IOException {
    if (generated.containsKey(specifier) || moduleAt(specifier) != null) return specifier;
    return asIo(() -> resolve(specifier, importer == null ? null : moduleAt(importer)));
  }

  private String resolve(String specifier, @Nullable Located importer) {
    try {
      return catalog.locate(specifier, importer, true).id();
    } catch (ResolveException e) {
      if (importer == null) {
        // GraalJS hides who imports a URL such as "node:fs", and the error should name that file.
        Located declarer = Url.tryParse(specifier) == null ? null : declarerOf(specifier);
        if (declarer == null) throw e;
        return catalog.locate(specifier, declarer, true).id();
      }
      if (specifier.endsWith(".json") || graph.declaredImports(importer).contains(specifier)) {
        throw e;
      }
      // An error from here has no code, so import() gets a module that throws one that has.
      String source = Glue.failure(ScriptFailures.code(e, true), failures.send(e));
      String id = "resolvent:failure-" + UUID.nameUUIDFromBytes(source.getBytes(UTF_8));
      generated.put(id, source);
      return id;
    }
  }

  private @Nullable Located declarerOf(String specifier) {
    for (Located module : served) {
      if (graph.declaredImports(module).contains(specifier)) return module;
    }
    return null;
  }

  private @Nullable Located moduleAt(String path) {
    return catalog.known(Glue.idOf(path));
  }

  String mimeType(String path) {
    Located module = moduleAt(path);
    if (module == null) return Glue.MODULE;
    if (!path.equals(module.id())) return "application/javascript";
    return module.format() == Format.JSON ? "application/json" : Glue.MODULE;
  }

  /** The text at a path that {@link #locate} gave. */
  String read(String path) throws IOException {
    Located module = moduleAt(path);
    if (module == null) return requireNonNull(generated.get(path));
    return asIo(() -> path.equals(module.id()) ? asEsm(module) : Glue.body(catalog.text(module)));
  }

  private String asEsm(Located module) {
    if (loader.needsFacade(module)) return Glue.facade(module.id(), graph.exportedNames(module));
    served.push(module);
    return catalog.text(module);
  }

  /** Only an IOException becomes an Error; scripts would see any other as a Java object. */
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
