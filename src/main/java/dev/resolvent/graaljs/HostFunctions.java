package dev.resolvent.graaljs;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/** The Java functions that the adapter's own scripts call. No other script can reach them. */
final class HostFunctions {
  private final Map<String, ProxyExecutable> functions = new HashMap<>();
  private final ScriptRuntime runtime;
  private final ScriptFailures failures;
  private @Nullable SecureRandom random;

  HostFunctions(ScriptRuntime runtime, ScriptFailures failures) {
    this.runtime = runtime;
    this.failures = failures;
  }

  Map<String, ProxyExecutable> toMap() {
    return functions;
  }

  /** Adds a function whose failures to resolve reach the script as errors with Node's codes. */
  private void add(String name, ProxyExecutable function) {
    functions.put(
        name,
        arguments -> {
          try {
            return function.execute(arguments);
          } catch (ResolveException e) {
            throw runtime.throwError(ScriptFailures.code(e, false), failures.send(e));
          }
        });
  }

  HostFunctions addModules(Catalog catalog, Loader loader) {
    add("locate", args -> catalog.locate(args[1].asString(), url(args[0]), false).id());
    add("filename", args -> loader.module(args[0]).filename());
    add("dirname", args -> loader.module(args[0]).dirname());
    add("target", args -> loader.module(args[0]).target().id());
    add("kind", args -> loader.kind(loader.module(args[0])).name());
    add("text", args -> catalog.text(loader.module(args[0])));
    add("body", args -> loader.body(loader.module(args[0])));
    add("namespace", args -> loader.requireNamespace(loader.module(args[0])));
    add("builtinExports", args -> loader.builtinExports(loader.module(args[0]), args[1]));
    add("hasPolyfills", args -> catalog.hasPolyfills());
    add("builtinNames", args -> String.join(" ", new TreeSet<>(Builtins.OF_NODE.names())));
    add("wrapperHead", args -> Glue.WRAPPER_HEAD);
    return this;
  }

  HostFunctions addEventLoop(EventLoop loop) {
    Schedule schedule = loop.schedule();
    add("requestTicks", args -> loop.requestTicks(args[0]));
    add("schedule", args -> schedule.add(args[0], args[1].asLong(), args[2].asBoolean()));
    add("repeat", args -> schedule.repeat(args[0], args[1].asLong()));
    add(
        "cancel",
        args -> {
          schedule.cancel(args[0].asLong());
          return null;
        });
    add(
        "setBackground",
        args -> {
          schedule.setBackground(args[0].asLong(), args[1].asBoolean());
          return null;
        });
    return this;
  }

  HostFunctions addWebAssembly(GraalWasm wasm, WebAssemblyFiles files) {
    add("isJdkTooOldForWebAssembly", args -> wasm == GraalWasm.JDK_TOO_OLD);
    add("whyNoWebAssembly", args -> wasm.advice());
    add("readWebAssembly", args -> toBuffer(files.read(args[0].asString())));
    return this;
  }

  HostFunctions addPlatform(Map<String, String> variables) {
    Map<String, String> environment = new TreeMap<>(variables);
    environment.putIfAbsent("NODE_ENV", "production");
    long startNanos = System.nanoTime();
    double startMillis = (double) System.currentTimeMillis();
    add("environment", args -> JsonValue.of(environment).toString());
    add("language", args -> Locale.getDefault().toLanguageTag());
    add("javaVersion", args -> Runtime.version().feature());
    add("timeOrigin", args -> startMillis);
    add("now", args -> (System.nanoTime() - startNanos) / 1e6);
    add("randomBytes", args -> toBuffer(randomBytes(args[0].asInt())));
    add(
        "compress",
        args -> toBuffer(Compression.compress(args[0].asString(), ScriptBuffers.toBytes(args[1]))));
    add(
        "decompress",
        args ->
            toBuffer(Compression.decompress(args[0].asString(), ScriptBuffers.toBytes(args[1]))));
    add("parseUrl", args -> parseUrl(args[0].asString(), args[1]));
    add(
        "percentEncode",
        args -> PercentEncoding.valueOf(args[0].asString()).encode(args[1].asString()));
    add("percentDecode", args -> PercentEncoding.decode(args[0].asString()));
    return this;
  }

  private @Nullable Value toBuffer(byte @Nullable [] bytes) {
    return bytes == null ? null : ScriptBuffers.toBuffer(bytes, runtime);
  }

  private static @Nullable Url url(Value text) {
    return text.isNull() ? null : Url.tryParse(text.asString());
  }

  private static @Nullable String parseUrl(String text, Value baseText) {
    Url base = url(baseText);
    if (base == null && !baseText.isNull()) return null;
    Url url = base == null ? Url.tryParse(text) : base.tryResolve(text);
    return url == null ? null : url.toString();
  }

  private byte[] randomBytes(int count) {
    if (random == null) random = new SecureRandom();
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }
}
