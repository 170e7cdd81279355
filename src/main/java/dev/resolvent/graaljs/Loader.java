package dev.resolvent.graaljs;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.adapter.Builtin;
import dev.resolvent.pack.adapter.Located;
import dev.resolvent.pack.compile.CompiledModule;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;

/**
 * Evaluates the modules of one context. GraalJS links and runs ECMAScript modules itself, and reads
 * them from {@link Sources}, while commonjs.js runs all others. Each side reaches the other's
 * modules through the code that {@link Glue} writes.
 */
final class Loader {
  /** How a module is evaluated. These names also stand in commonjs.js. */
  enum Kind {
    MODULE,
    COMMONJS,
    JSON,
    BUILTIN_SOURCE,
    BUILTIN_ALIAS,
    BUILTIN_OBJECT
  }

  private final Catalog catalog;
  private final ScriptRuntime runtime;
  private final EventLoop loop;
  private final Promises promises;
  private final Map<String, Kind> kinds = new HashMap<>();
  private final Map<String, Value> bodies = new HashMap<>();
  private final Map<String, Value> namespaces = new HashMap<>();

  /** The ids of the modules that GraalJS has been asked to evaluate, and has not returned from. */
  private final Deque<String> running = new ArrayDeque<>();

  private int entries;

  Loader(Catalog catalog, ScriptRuntime runtime, EventLoop loop, Promises promises) {
    this.catalog = catalog;
    this.runtime = runtime;
    this.loop = loop;
    this.promises = promises;
  }

  /** Hands commonjs.js to the module through which generated modules reach it. */
  void connectBridge() {
    Value entry = runtime.context().eval(Glue.entry(Glue.BRIDGE, false, entries++));
    entry.getMember("namespace").invokeMember("connect", runtime.commonJs());
  }

  /** The module whose id a script has passed. */
  Located module(Value id) {
    Located module = catalog.known(id.asString());
    if (module != null) return module;
    throw new ResolveException(
        MODULE_NOT_FOUND, "No module has the id " + Text.quoted(id.asString()));
  }

  Value importModule(String specifier) {
    Located module = catalog.locate(specifier, null, true);
    Value namespace = namespaces.get(module.id());
    if (namespace != null) return namespace;
    Value entry = loop.turn(() -> evaluate(module));
    if (!isFinished(entry)) {
      Value evaluation = runtime.context().eval(Glue.dynamicImport(module.id()));
      promises.awaitModule(module.url(), evaluation, () -> isFinished(entry));
    }
    return keepNamespace(module, entry);
  }

  Value require(String specifier) {
    String id = catalog.locate(specifier, null, false).id();
    return loop.turn(() -> runtime.commonJs().invokeMember("requireFromJava", id));
  }

  Value requireNamespace(Located module) {
    Value namespace = namespaces.get(module.id());
    if (namespace != null) return namespace;
    Value entry = evaluate(module);
    if (isFinished(entry)) return keepNamespace(module, entry);
    throw runtime.throwError(
        "ERR_REQUIRE_ASYNC_MODULE",
        "Cannot require " + module.url() + ", which has a top-level await; import it");
  }

  Kind kind(Located module) {
    Kind kind = kinds.get(module.id());
    if (kind == null) {
      kind = findKind(module);
      kinds.put(module.id(), kind);
    }
    return kind;
  }

  private Kind findKind(Located module) {
    Builtin builtin = module.builtin();
    if (builtin instanceof Builtin.Source) return Kind.BUILTIN_SOURCE;
    if (builtin instanceof Builtin.Alias) return Kind.BUILTIN_ALIAS;
    if (builtin != null) return Kind.BUILTIN_OBJECT;
    if (module.format() == Format.JSON) return Kind.JSON;
    CompiledModule compiled = catalog.compiled(module);
    if (compiled != null) return compiled.format() == Format.MODULE ? Kind.MODULE : Kind.COMMONJS;
    checkIsScript(module);
    if (module.format() == Format.MODULE) return Kind.MODULE;
    return module.format() == Format.COMMONJS || parsesAsCommonJs(module)
        ? Kind.COMMONJS
        : Kind.MODULE;
  }

  void checkIsScript(Located module) {
    if (ScriptCheck.isTrusted(module.url())) return;
    ScriptCheck.check(module.url(), catalog.text(module), runtime.context());
  }

  private boolean parsesAsCommonJs(Located module) {
    try {
      body(module);
      return true;
    } catch (PolyglotException e) {
      if (e.isSyntaxError()) return false;
      throw e;
    }
  }

  /** The function that a CommonJS module is the body of. */
  Value body(Located module) {
    Value body = bodies.get(module.id());
    if (body == null) {
      body = runtime.commonJs().invokeMember("compile", Glue.bodyPath(module.id()), module.id());
      bodies.put(module.id(), body);
    }
    return body;
  }

  /** The exports of a built-in that is a plain object. Java's values are put into the empty one. */
  Value builtinExports(Located module, Value empty) {
    if (module.builtin() instanceof Builtin.Script script) return runtime.script(script.path());
    ((Builtin.Values) requireNonNull(module.builtin())).exports().forEach(empty::putMember);
    return empty;
  }

  /** The names that one of the adapter's own built-ins exports. Making one has no side effects. */
  Set<String> exportedNames(Builtin.Script script) {
    return runtime.script(script.path()).getMemberKeys();
  }

  /** Starts to evaluate a module, and returns the namespace of its {@link Glue#entry}. */
  private Value evaluate(Located module) {
    refuseCycle(module);
    running.push(module.id());
    try {
      boolean isJson = module.format() == Format.JSON;
      return runtime.context().eval(Glue.entry(module.id(), isJson, entries++));
    } finally {
      running.pop();
    }
  }

  private static boolean isFinished(Value entry) {
    return !entry.getMember("isFinished").isNull();
  }

  private Value keepNamespace(Located module, Value entry) {
    Value namespace = entry.getMember("namespace");
    namespaces.put(module.id(), namespace);
    return namespace;
  }

  /**
   * Refuses a module that imports one that is still loading. GraalJS cannot link to an ECMAScript
   * module in that state, and the facade of a CommonJS module would keep its unfinished exports.
   */
  private void refuseCycle(Located module) {
    Set<String> unfinished = new HashSet<>(running);
    Value commonJs = runtime.commonJs().getMember("running");
    for (long i = 0; i < commonJs.getArraySize(); i++) {
      unfinished.add(commonJs.getArrayElement(i).asString());
    }
    if (unfinished.isEmpty()) return;
    if (Collections.disjoint(unfinished, new LinkGraph(catalog).linkedWith(module))) return;
    throw runtime.throwError(
        "ERR_REQUIRE_CYCLE_MODULE",
        "Cannot require " + module.url() + ", since it imports a module that is still loading");
  }
}
