package dev.resolvent.graaljs;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds and reads the modules of one context. A file is read only once a specifier has led to it.
 */
final class Catalog {
  private final Resolvers resolvers;
  private final @Nullable BrowserBuilds browserBuilds;
  private final Host host;
  private final Url directory;
  private final Map<String, Builtin> supplied;
  private final NodeLibrary library;
  private final Map<String, Located> known = new HashMap<>();
  private final Set<String> standIns = new HashSet<>();

  /** The supplied built-ins whose targets are being looked for, so that none leads to itself. */
  private final Set<String> aliasesUnderWay = new HashSet<>();

  Catalog(ImportRules rules, Host host, Url directory, Map<String, Builtin> supplied) {
    this.resolvers = new Resolvers(rules, host);
    ImportRules browser = rules.forBrowser();
    this.browserBuilds =
        browser == null
            ? null
            : new BrowserBuilds(resolvers, new Resolvers(browser, host), host, supplied.keySet());
    this.host = host;
    this.directory = host.realPath(directory).asDirectory();
    this.supplied = supplied;
    this.library = new NodeLibrary(host, resolvers.forImport(), this.directory);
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
    Located module = remember(find(specifier, parent, isImport));
    // An importer links to the target itself, while require has to pick out its default export.
    return isImport ? module.target() : module;
  }

  boolean hasPolyfills() {
    return library.isInstalled();
  }

  /** Whether an installed package's module has been taken in place of a built-in. */
  boolean standsInForBuiltin(Located module) {
    return standIns.contains(module.id());
  }

  private Located polyfill(String name, Url parent) {
    Located module = NodeLibrary.isBuiltIntoNode(name) ? library.polyfill(name) : null;
    if (module == null) throw library.missing(name, parent);
    return module;
  }

  private Located remember(Located module) {
    known.putIfAbsent(module.target().id(), module.target());
    known.putIfAbsent(module.id(), module);
    return module;
  }

  private Located find(String specifier, Url parent, boolean isImport) {
    if (specifier.startsWith(NodeLibrary.POLYFILL)) {
      return polyfill(specifier.substring(NodeLibrary.POLYFILL.length()), parent);
    }
    Located module = findSupplied(Builtin.plainName(specifier));
    if (module == null) module = library.sibling(specifier, parent);
    if (module != null) return module;
    if (NodeLibrary.isBuiltIntoNode(specifier)) return findForNode(specifier, parent, isImport);
    Resolution found = resolve(specifier, parent, isImport);
    return isBuiltin(found) ? findBuiltin(found.url().path(), parent) : describe(found, parent);
  }

  /** The algorithm goes first, since it may know an installed package or an alias of that name. */
  private Located findForNode(String specifier, Url parent, boolean isImport) {
    String name = Builtin.plainName(specifier);
    try {
      Resolution found = resolve(specifier, parent, isImport);
      if (!isBuiltin(found)) return asStandIn(describe(found, parent));
      name = found.url().path();
    } catch (ResolveException e) {
      boolean refusesScheme = e.code() == INVALID_MODULE_SPECIFIER && specifier.startsWith("node:");
      if (!Resolvers.isAbsence(e) && !refusesScheme) throw e;
    }
    return findBuiltin(name, parent);
  }

  private Located asStandIn(Located module) {
    standIns.add(module.id());
    return module;
  }

  private Located findBuiltin(String name, Url parent) {
    Located module = findSupplied(name);
    if (module != null) return module;
    Builtin builtin = library.find(name);
    if (builtin == null) throw library.missing(name, parent);
    // The ids differ from those of supplied built-ins, which may be aliases of these.
    return new Located(Url.parse("node:" + name), Format.BUILTIN, builtin);
  }

  private @Nullable Located findSupplied(String name) {
    Builtin builtin = supplied.get(name);
    if (builtin == null) return null;
    if (builtin instanceof Builtin.Named named) {
      if (!aliasesUnderWay.add(name)) return null;
      try {
        builtin = new Builtin.Alias(asStandIn(find(named.specifier(), directory, true).target()));
      } finally {
        aliasesUnderWay.remove(name);
      }
    }
    Url url = Url.parse("builtin:" + PercentEncoding.FILE_PATH.encode(name));
    return new Located(url, Format.BUILTIN, builtin);
  }

  private Resolution resolve(String specifier, Url parent, boolean isImport) {
    return browserBuilds == null
        ? resolvers.resolve(specifier, parent, isImport)
        : browserBuilds.resolve(specifier, parent, isImport);
  }

  private static boolean isBuiltin(Resolution found) {
    return found.format() == Format.BUILTIN && !Located.isEmpty(found.url());
  }

  private static Located describe(Resolution found, Url parent) {
    Url url = found.url();
    if (Located.isEmpty(url)) return new Located(Url.parse("empty:module"), Format.COMMONJS, null);
    if (found.format() == Format.ADDON || found.format() == Format.WASM) {
      throw new ResolveException(
          INVALID_MODULE_SPECIFIER,
          "Cannot load " + url + " from " + parent + ": only JavaScript and JSON can be modules");
    }
    return new Located(url, found.format(), null);
  }

  /** The module's source, without a byte-order mark. */
  String text(Located module) {
    if (module.builtin() instanceof Builtin.Source source) return source.text();
    if (Located.isEmpty(module.url())) return "";
    // A server may need the query, but it is no part of a file's name.
    Url url = module.url().isFile() ? module.url().withoutQueryAndFragment() : module.url();
    Host holder = Objects.requireNonNullElse(library.hostOf(url), host);
    byte[] bytes = HostFailures.asking(url, () -> holder.read(url, SizeLimit.FILE));
    if (bytes == null) {
      throw new ResolveException(MODULE_NOT_FOUND, "The host offers no contents for " + url);
    }
    return Text.decode(bytes);
  }
}
