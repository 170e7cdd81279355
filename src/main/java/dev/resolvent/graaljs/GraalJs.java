package dev.resolvent.graaljs;

import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.pack.SourceCompiler;
import dev.resolvent.pack.adapter.Builtin;
import dev.resolvent.pack.adapter.ImportRules;
import dev.resolvent.url.Url;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * A GraalJS context that imports npm packages, both ECMAScript modules and CommonJS, and compiles
 * TypeScript and JSX.
 *
 * <pre>{@code
 * try (GraalJs js = GraalJs.open(Path.of("app"))) {
 *   Value zod = js.importModule("zod");
 *   zod.invokeMember("string").invokeMember("parse", "text");
 * }
 * }</pre>
 *
 * <p>Each module is evaluated once. Like its {@link Context}, it serves one thread at a time, so a
 * server uses a {@link GraalJsPool}.
 */
public final class GraalJs implements AutoCloseable {
  private final Context context;
  private final Loader loader;
  private final EventLoop loop = new EventLoop();
  private final Promises promises;
  private final ScriptFailures failures = new ScriptFailures();
  private final Explanations explanations;

  private GraalJs(Catalog catalog, Builder options) {
    ScriptRuntime runtime = new ScriptRuntime();
    GraalWasm wasm = GraalWasm.find();
    promises = new Promises(runtime, loop);
    loader = new Loader(catalog, runtime, loop, promises);
    Sources sources = new Sources(catalog, failures, loader);
    explanations = new Explanations(runtime, sources);
    HostFunctions functions =
        new HostFunctions(runtime, failures)
            .addModules(catalog, loader)
            .addEventLoop(loop)
            .addWebAssembly(wasm, catalog.webAssemblyFiles())
            .addPlatform(options.environment);

    context = Contexts.build(options.settings, sources, wasm);
    try {
      runtime.start(context, functions.toMap());
      runtime.script("globals").invokeMember("install", options.hasGlobals);
      loader.connectBridge();
    } catch (RuntimeException e) {
      context.close();
      throw e;
    }
  }

  /**
   * Opens a context whose scripts can read the project's directory and nothing else.
   *
   * @throws ResolveException with {@code IO_FAILURE} if there is no such directory
   */
  public static GraalJs open(Path projectDirectory) {
    return builder().directory(projectDirectory).build();
  }

  /** Starts from the options of {@link #open}, with no directory yet. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Imports a module as a file in the project's directory would, and returns its namespace. If the
   * module has a top-level {@code await}, the event loop runs until that has settled.
   *
   * @throws ResolveException if this import, or one that it leads to, does not resolve or compile
   * @throws PolyglotException if a module does not parse, or throws
   * @throws IllegalStateException if a top-level {@code await} still waits when nothing is pending,
   *     when only intervals have been for five seconds, or after a minute. Another call waits on.
   */
  public Value importModule(String specifier) {
    return withOriginalFailure(() -> loader.importModule(specifier));
  }

  /**
   * Requires a module as a file in the project's directory would, and returns its exports.
   *
   * @throws ResolveException if this module, or one that it leads to, does not resolve or compile
   * @throws PolyglotException if a module does not parse, or throws
   */
  public Value require(String specifier) {
    return withOriginalFailure(() -> loader.require(specifier));
  }

  /**
   * Runs the event loop on this thread until a promise settles, and returns its value. Anything
   * that is no promise is returned as it is. The timeout is checked between callbacks.
   *
   * @throws PolyglotException if the promise is rejected, or a callback throws
   * @throws ResolveException with {@code LIMIT_EXCEEDED} if the timeout passes first
   * @throws IllegalStateException if nothing is pending that could settle the promise, or if a
   *     script is calling Java on this thread
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Value await(Value promise, Duration timeout) {
    return withOriginalFailure(() -> promises.await(promise, timeout));
  }

  /**
   * Makes a promise for scripts out of a stage, which any thread may complete. The promise settles
   * when the event loop next runs. A failure becomes an {@code Error} with the exception's message,
   * whose {@code cause} is the exception.
   */
  public Value promise(CompletionStage<?> stage) {
    return promises.promise(stage);
  }

  private Value withOriginalFailure(Supplier<Value> call) {
    try {
      return call.get();
    } catch (PolyglotException e) {
      throw failures.receive(explanations.addTo(e));
    }
  }

  /** The context. Code that it evaluates imports from the project's directory. */
  public Context context() {
    return context;
  }

  EventLoop loop() {
    return loop;
  }

  /** Closes the context from any thread, and stops the script that runs in it. */
  void cancel() {
    context.close(true);
  }

  /** Closes the context and drops its timers. A host that was given to the builder stays open. */
  @Override
  public void close() {
    context.close();
  }

  /**
   * The options of a context. A call replaces what an earlier one set, unless it says otherwise.
   */
  public static final class Builder {
    private @Nullable Path directoryPath;
    private @Nullable Url directory;
    private List<Path> roots = List.of();
    private @Nullable Host host;
    private @Nullable ImportRules rules;
    private List<String> conditions = List.of();
    private Map<String, String> environment = Map.of();
    private final Map<String, Builtin> builtins = new HashMap<>();
    private final List<Consumer<Context.Builder>> settings = new ArrayList<>();
    private SourceCompiler compiler = SourceCompiler.swc4j();
    private boolean hasGlobals = true;

    private Builder() {}

    Builder copy() {
      Builder copy = new Builder();
      copy.directoryPath = directoryPath;
      copy.directory = directory;
      copy.roots = roots;
      copy.host = host;
      copy.rules = rules;
      copy.conditions = conditions;
      copy.environment = environment;
      copy.builtins.putAll(builtins);
      copy.settings.addAll(settings);
      copy.compiler = compiler;
      copy.hasGlobals = hasGlobals;
      return copy;
    }

    /** A copy whose contexts share compiled files, and this engine unless a setting has another. */
    Builder sharing(Engine engine) {
      Builder copy = copy().compiler(new CachingCompiler(compiler));
      copy.settings.add(0, context -> context.engine(engine));
      return copy;
    }

    /** The project's directory, in any file system. */
    public Builder directory(Path directory) {
      this.directory = Url.of(directory).asDirectory();
      directoryPath = directory;
      return this;
    }

    /** The project's directory as the {@link #host} knows it. */
    public Builder directory(Url directory) {
      this.directory = directory.asDirectory();
      directoryPath = null;
      return this;
    }

    /** Directories that scripts can read besides the project's, such as a workspace's root. */
    public Builder roots(Path... directories) {
      roots = List.of(directories);
      return this;
    }

    /**
     * The host that has the files, in place of the disk. It must answer {@link Host#read}, and
     * scripts can read all that it offers.
     */
    public Builder host(Host host) {
      this.host = host;
      return this;
    }

    /** The rules for both {@code import} and {@code require}, in place of the default ones. */
    public Builder algorithm(Algorithm algorithm) {
      return algorithm(algorithm, algorithm);
    }

    /** The rules for {@code import} and for {@code require}, in place of the default ones. */
    public Builder algorithm(Algorithm forImport, Algorithm forRequire) {
      rules = ImportRules.of(forImport, forRequire);
      return this;
    }

    /** Further conditions for the default rules, such as "browser" or "development". */
    public Builder conditions(String... conditions) {
      this.conditions = List.of(conditions);
      return this;
    }

    /**
     * What compiles TypeScript and JSX as they are loaded, in place of swc4j. A pack needs none.
     */
    public Builder compiler(SourceCompiler compiler) {
      this.compiler = Objects.requireNonNull(compiler, "compiler");
      return this;
    }

    /** The variables of {@code process.env}. {@code NODE_ENV} is "production" unless it is here. */
    public Builder environment(Map<String, String> variables) {
      environment = Map.copyOf(variables);
      return this;
    }

    /**
     * Supplies a built-in module, under its name with or without "node:". Each entry is a named
     * export, and the default export is an object that holds them all.
     */
    public Builder builtin(String name, Map<String, ?> exports) {
      builtins.put(Builtin.plainName(name), new Builtin.Values(new TreeMap<>(exports)));
      return this;
    }

    /**
     * Supplies a built-in module as the source of an ECMAScript module, which imports from the
     * project's directory. {@code require} gives its default export, if it has one.
     */
    public Builder builtin(String name, String moduleSource) {
      builtins.put(Builtin.plainName(name), Builtin.ofSource(moduleSource));
      return this;
    }

    /**
     * Supplies a built-in module that is simply another module, such as "stream-browserify" for
     * "stream". The specifier is imported from the project's directory.
     */
    public Builder builtinAlias(String name, String specifier) {
      builtins.put(Builtin.plainName(name), new Builtin.Named(specifier));
      return this;
    }

    /**
     * Whether scripts get timers, {@code URL} and the other globals that packages assume, as they
     * do by default. Without them, {@code process} has only {@code env}.
     */
    public Builder globals(boolean areDefined) {
      hasGlobals = areDefined;
      return this;
    }

    /**
     * Adds your own settings for the context. Those of several calls are applied in order, and may
     * be applied more than once. The context's I/O access and the options that the adapter depends
     * on are set afterwards, so that they hold.
     */
    public Builder context(Consumer<Context.Builder> settings) {
      this.settings.add(settings);
      return this;
    }

    /**
     * Opens a new context.
     *
     * @throws IllegalStateException if there is no directory, or two options exclude each other
     * @throws ResolveException with {@code IO_FAILURE} if the directory or a root cannot be found
     */
    public GraalJs build() {
      if (directory == null) throw new IllegalStateException("Set the project's directory");
      if (host != null && !roots.isEmpty()) {
        throw new IllegalStateException("roots confines the default host; confine yours itself");
      }
      if (rules != null && !conditions.isEmpty()) {
        throw new IllegalStateException("conditions is for the default rules; give yours theirs");
      }
      Host files = host != null ? host : confinedDisk(directory);
      ImportRules chosen =
          rules != null ? rules : ImportRules.standard(conditions, builtins.keySet());
      return new GraalJs(
          new Catalog(chosen, files, directory, Map.copyOf(builtins), compiler), this);
    }

    private Host confinedDisk(Url directory) {
      if (!directory.isFile()) {
        throw new IllegalStateException(directory + " is not on disk, so it needs a host");
      }
      List<Path> all = new ArrayList<>(roots);
      all.add(0, directoryPath != null ? directoryPath : directory.toPath());
      return DiskHost.builder().roots(all.toArray(Path[]::new)).build();
    }
  }
}
