package dev.resolvent.graaljs;

import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.jspecify.annotations.Nullable;

/**
 * A GraalJS context that imports npm packages, both ECMAScript modules and CommonJS.
 *
 * <pre>{@code
 * try (GraalJs js = GraalJs.open(Path.of("app"))) {
 *   Value zod = js.importModule("zod");
 *   zod.invokeMember("string").invokeMember("parse", "text");
 * }
 * }</pre>
 *
 * <p>Each module is evaluated once. Like its {@link Context}, it serves one thread at a time.
 */
public final class GraalJs implements AutoCloseable {
  private final Context context;
  private final Loader loader;

  private GraalJs(Context context, Loader loader) {
    this.context = context;
    this.loader = loader;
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
   * Imports a module as a file in the project's directory would, and returns its namespace.
   *
   * @throws ResolveException if this import, or one that it leads to, does not resolve
   * @throws org.graalvm.polyglot.PolyglotException if a module does not parse, or throws
   * @throws IllegalStateException if a top-level {@code await} waits for what has not yet happened
   */
  public Value importModule(String specifier) {
    return loader.importModule(specifier);
  }

  /**
   * Requires a module as a file in the project's directory would, and returns its exports.
   *
   * @throws ResolveException if this module, or one that it leads to, does not resolve
   * @throws org.graalvm.polyglot.PolyglotException if a module does not parse, or throws
   */
  public Value require(String specifier) {
    return loader.require(specifier);
  }

  /** The context. Code that it evaluates imports from the project's directory. */
  public Context context() {
    return context;
  }

  /** Closes the context. A host that was given to the builder stays open. */
  @Override
  public void close() {
    context.close();
  }

  /** The options of a context. Each call replaces what an earlier one set. */
  public static final class Builder {
    private @Nullable Path directoryPath;
    private @Nullable Url directory;
    private List<Path> roots = List.of();
    private @Nullable Host host;
    private @Nullable ImportRules rules;
    private List<String> conditions = List.of();
    private Map<String, String> environment = Map.of();
    private final Map<String, Builtin> builtins = new HashMap<>();
    private Consumer<Context.Builder> settings =
        context -> context.option("engine.WarnInterpreterOnly", "false");

    private Builder() {}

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
     * Who has the files, in place of the disk. It must answer {@link Host#read}, and scripts can
     * read all that it offers.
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
      rules = new ImportRules(forImport, null, forRequire);
      return this;
    }

    /** Further conditions for the default rules, such as "browser" or "development". */
    public Builder conditions(String... conditions) {
      this.conditions = List.of(conditions);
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
      builtins.put(Builtin.plainName(name), new Builtin.Source(moduleSource));
      return this;
    }

    /**
     * Applies your own settings to the context. Its I/O access and the options that loading depends
     * on are set afterwards, so that they hold.
     */
    public Builder context(Consumer<Context.Builder> settings) {
      this.settings = settings;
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
      Catalog catalog = new Catalog(chosen, files, directory, Map.copyOf(builtins));
      ScriptFailures failures = new ScriptFailures();
      Loader loader = new Loader(catalog, failures);
      Map<String, String> variables = new TreeMap<>(environment);
      variables.putIfAbsent("NODE_ENV", "production");

      Context context = newContext(new Sources(catalog, failures, loader));
      try {
        loader.start(context, variables);
      } catch (RuntimeException e) {
        context.close();
        throw e;
      }
      return new GraalJs(context, loader);
    }

    private Host confinedDisk(Url directory) {
      if (!directory.isFile()) {
        throw new IllegalStateException(directory + " is not on disk, so it needs a host");
      }
      List<Path> all = new ArrayList<>(roots);
      all.add(0, directoryPath != null ? directoryPath : directory.toPath());
      return DiskHost.builder().roots(all.toArray(Path[]::new)).build();
    }

    private Context newContext(Sources sources) {
      Context.Builder context = Context.newBuilder("js").option("js.text-encoding", "true");
      settings.accept(context);
      return context
          .allowIO(IOAccess.newBuilder().fileSystem(new ModuleFileSystem(sources)).build())
          .allowExperimentalOptions(true)
          .option("js.esm-bare-specifier-relative-lookup", "true")
          .option("js.esm-eval-returns-exports", "true")
          .option("js.commonjs-require", "false")
          .option("js.load", "true")
          .build();
    }
  }
}
