package dev.resolvent.graaljs;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.SourceCompiler;
import dev.resolvent.pack.adapter.Builtin;
import dev.resolvent.pack.adapter.ImportRules;
import dev.resolvent.pack.adapter.Located;
import dev.resolvent.pack.adapter.ModuleFinder;
import dev.resolvent.pack.compile.Compilation;
import dev.resolvent.pack.compile.CompiledModule;
import dev.resolvent.url.Url;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds and reads the modules of one context. A file is read only once a specifier has led to it.
 */
final class Catalog {
  private final Host host;
  private final Url directory;
  private final ModuleFinder finder;
  private final Compilation compilation;
  private final Map<String, Located> known = new HashMap<>();
  private final Map<Url, CompiledModule> compiled = new HashMap<>();

  Catalog(
      ImportRules rules,
      Host host,
      Url directory,
      Map<String, Builtin> supplied,
      SourceCompiler compiler) {
    this.host = host;
    this.directory = host.realPath(directory).asDirectory();
    this.finder = ModuleFinder.forRunning(rules, host, this.directory, supplied);
    this.compilation = Compilation.of(host, compiler::compile);
  }

  /** The module with this id, if a specifier has led to it. */
  @Nullable Located known(String id) {
    return known.get(id);
  }

  /**
   * Finds a module. Code that has no file, and so no importer, stands in the project's directory.
   */
  Located locate(String specifier, @Nullable Url importer, boolean isImport) {
    Url parent = importer != null && importer.hasRootedPath() ? importer : directory;
    Located module = remember(withSource(finder.find(specifier, parent, isImport)));
    // An importer links to the target itself, while require has to pick out its default export.
    return isImport ? module.target() : module;
  }

  private static Located withSource(Located module) {
    Builtin builtin = module.builtin();
    if (builtin instanceof Builtin.Mended mended)
      builtin =
          new Builtin.Source(
              ScriptRuntime.resource("mended/" + mended.name().replace('/', '-') + ".mjs"));
    else if (builtin instanceof Builtin.Alias alias)
      builtin = new Builtin.Alias(withSource(alias.target()));
    return new Located(module.url(), module.format(), builtin);
  }

  private Located remember(Located module) {
    known.putIfAbsent(module.target().id(), module.target());
    known.putIfAbsent(module.id(), module);
    return module;
  }

  WebAssemblyFiles webAssemblyFiles() {
    return new WebAssemblyFiles(host, directory);
  }

  boolean hasPolyfills() {
    return finder.hasPolyfills();
  }

  /** Whether an installed package's module has been taken in place of a built-in. */
  boolean standsInForBuiltin(Located module) {
    return finder.standsInForBuiltin(module);
  }

  /** The JavaScript for a module of TypeScript or JSX; null for any other module. */
  @Nullable CompiledModule compiled(Located module) {
    if (!Compilation.isNeededFor(module.url())) return null;
    return compiled.computeIfAbsent(module.url().withoutQueryAndFragment(), compilation::compile);
  }

  /** The module's JavaScript or JSON, without a byte-order mark. */
  String text(Located module) {
    if (module.builtin() instanceof Builtin.Source source) return source.text();
    if (Located.isEmpty(module.url())) return "";
    CompiledModule compiledModule = compiled(module);
    if (compiledModule != null) return compiledModule.code();
    // A server may need the query, but it is no part of a file's name.
    Url url = module.url().isFile() ? module.url().withoutQueryAndFragment() : module.url();
    Host holder = Objects.requireNonNullElse(finder.classPathOf(url), host);
    byte[] bytes = HostFailures.asking(url, () -> holder.read(url, SizeLimit.FILE));
    if (bytes == null) {
      throw new ResolveException(MODULE_NOT_FOUND, "The host offers no contents for " + url);
    }
    return Text.decode(bytes);
  }
}
