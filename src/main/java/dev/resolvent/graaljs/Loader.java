package dev.resolvent.graaljs;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the modules of one context. GraalJS links and runs ECMAScript modules itself, and reads
 * them from {@link Sources}; runtime.js runs CommonJS. Each side reaches the other's modules
 * through the code that {@link Glue} writes.
 */
final class Loader {
  /** How a module is evaluated; runtime.js knows these names. */
  private enum Kind {
    MODULE,
    COMMONJS,
    JSON,
    BUILTIN_SOURCE,
    BUILTIN_VALUES
  }

  private record Started(Context context, Value runtime) {}

  private final Catalog catalog;
  private final ScriptFailures failures;
  private final Map<String, Kind> kinds = new HashMap<>();
  private final Map<String, Value> bodies = new HashMap<>();
  private final Map<String, Value> namespaces = new HashMap<>();

  /** The ids of the modules that GraalJS has been asked to evaluate, and has not returned from. */
  private final Deque<String> running = new ArrayDeque<>();

  private @Nullable Started started;
  private int entries;

  Loader(Catalog catalog, ScriptFailures failures) {
    this.catalog = catalog;
    this.failures = failures;
  }

  void start(Context context, Map<String, String> environment) {
    Value host = context.eval("js", "({})");
    host.putMember("environment", JsonValue.of(environment).toString());
    offer(host, "locate", args -> catalog.locate(args[1].asString(), module(args), false).id());
    offer(host, "filename", args -> module(args).filename());
    offer(host, "dirname", args -> module(args).dirname());
    offer(host, "kind", args -> kind(module(args)).name());
    offer(host, "text", args -> catalog.text(module(args)));
    offer(host, "body", args -> body(module(args)));
    offer(host, "namespace", args -> requireNamespace(module(args)));
    offer(host, "fill", args -> fill(module(args), args[1]));

    Value runtime = context.eval(Glue.runtime()).execute(host);
    started = new Started(context, runtime);
    Value bridge = context.eval(Glue.entry(Glue.BRIDGE, false, entries++)).getMember("namespace");
    bridge.invokeMember("connect", runtime);
  }

  private void offer(Value host, String name, ProxyExecutable function) {
    ProxyExecutable coded =
        args -> {
          try {
            return function.execute(args);
          } catch (ResolveException e) {
            throw scriptError(ScriptFailures.code(e, false), failures.send(e));
          }
        };
    host.putMember(name, coded);
  }

  /** Each function that runtime.js calls takes a module's id first. */
  private Located module(Value[] arguments) {
    String id = arguments[0].asString();
    Located module = catalog.known(id);
    if (module != null) return module;
    throw new ResolveException(MODULE_NOT_FOUND, "No module is " + Text.quoted(id));
  }

  Value importModule(String specifier) {
    Located module = catalog.locate(specifier, null, true);
    try {
      Value namespace = namespace(module);
      if (namespace != null) return namespace;
    } catch (PolyglotException e) {
      throw failures.receive(e);
    }
    throw new IllegalStateException(
        module.url() + " still waits at a top-level await; evaluate import() to get a promise");
  }

  Value require(String specifier) {
    String id = catalog.locate(specifier, null, false).id();
    try {
      return runtime().invokeMember("exportsOf", id);
    } catch (PolyglotException e) {
      throw failures.receive(e);
    }
  }

  /** Whether runtime.js evaluates the module even when it is imported. */
  boolean needsFacade(Located module) {
    return kind(module) == Kind.COMMONJS || kind(module) == Kind.BUILTIN_VALUES;
  }

  private Kind kind(Located module) {
    Kind kind = kinds.get(module.id());
    if (kind != null) return kind;
    kind =
        switch (module.format()) {
          case MODULE -> Kind.MODULE;
          case COMMONJS -> Kind.COMMONJS;
          case JSON -> Kind.JSON;
          case BUILTIN ->
              module.builtin() instanceof Builtin.Source
                  ? Kind.BUILTIN_SOURCE
                  : Kind.BUILTIN_VALUES;
          default -> parsesAsCommonJs(module) ? Kind.COMMONJS : Kind.MODULE;
        };
    kinds.put(module.id(), kind);
    return kind;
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
  private Value body(Located module) {
    Value body = bodies.get(module.id());
    if (body == null) {
      body = runtime().invokeMember("compile", Glue.bodyPath(module.id()));
      bodies.put(module.id(), body);
    }
    return body;
  }

  private static Value fill(Located module, Value exports) {
    ((Builtin.Values) requireNonNull(module.builtin())).exports().forEach(exports::putMember);
    return exports;
  }

  /** Evaluates the module; null if it has not finished. */
  private @Nullable Value namespace(Located module) {
    Value namespace = namespaces.get(module.id());
    if (namespace != null) return namespace;
    refuseCycle(module);
    Context context = requireNonNull(started).context();
    boolean isJson = module.format() == Format.JSON;
    Value entry;
    running.push(module.id());
    try {
      entry = context.eval(Glue.entry(module.id(), isJson, entries++));
    } finally {
      running.pop();
    }
    if (entry.getMember("isFinished").isNull()) return null;
    namespace = entry.getMember("namespace");
    namespaces.put(module.id(), namespace);
    return namespace;
  }

  /**
   * GraalJS cannot link to a module that it is evaluating, and a facade would keep half the
   * exports.
   */
  private void refuseCycle(Located module) {
    Set<String> unfinished = new HashSet<>(running);
    Value commonJs = runtime().getMember("running");
    for (long i = 0; i < commonJs.getArraySize(); i++) {
      unfinished.add(commonJs.getArrayElement(i).asString());
    }
    if (unfinished.isEmpty()) return;
    if (Collections.disjoint(unfinished, new LinkGraph(catalog).linkedWith(module))) return;
    throw scriptError(
        "ERR_REQUIRE_CYCLE_MODULE",
        "Cannot load " + module.url() + " at once, as it waits for the module that asks for it");
  }

  private Value requireNamespace(Located module) {
    Value namespace = namespace(module);
    if (namespace != null) return namespace;
    throw scriptError(
        "ERR_REQUIRE_ASYNC_MODULE",
        "Cannot require " + module.url() + ", which has a top-level await; import it");
  }

  private RuntimeException scriptError(String code, String message) {
    return runtime().invokeMember("error", code, message).throwException();
  }

  private Value runtime() {
    return requireNonNull(started).runtime();
  }
}
