package dev.resolvent.pack.adapter;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;

import dev.resolvent.host.Host;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.pack.compile.Compilation;
import dev.resolvent.project.rules.RefusedImport;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a specifier stands for in GraalJS: a built-in that was supplied, a file, or what takes
 * the place of a built-in of Node.js. It serves one thread.
 */
public final class ModuleFinder {
  private final ImportSearch search;
  private final Url directory;
  private final Map<String, Builtin> supplied;
  private final NodeLibrary library;
  private final PackLinks links;
  private final Set<String> standIns = new HashSet<>();

  /** The supplied built-ins whose targets are being looked for, so that none leads to itself. */
  private final Set<String> aliasesUnderWay = new HashSet<>();

  private ModuleFinder(
      ImportRules rules,
      Host host,
      Url directory,
      Map<String, Builtin> supplied,
      PackLinks links,
      UnaryOperator<ImportSearch> around) {
    Resolvers standard = new Resolvers(rules, host);
    this.search = around.apply(rules.searchIn(host, standard, supplied.keySet()));
    this.directory = directory;
    this.supplied = supplied;
    this.links = links;
    this.library = new NodeLibrary(host, rules.installed(), standard.forImport(), directory);
  }

  /** The finder for a context. If the directory is a pack, that says where its imports lead. */
  public static ModuleFinder forRunning(
      ImportRules rules, Host host, Url directory, Map<String, Builtin> supplied) {
    PackLinks links = PackLinks.read(host, directory);
    return new ModuleFinder(
        rules,
        host,
        directory,
        supplied,
        links,
        search ->
            links.equals(PackLinks.NONE) ? search : new PackSearch(links, search, host, directory));
  }

  /**
   * The finder for a project that is being packed. {@code observer} sees each search for a file.
   */
  public static ModuleFinder forPacking(
      ImportRules rules,
      Host host,
      Url directory,
      Set<String> builtins,
      UnaryOperator<ImportSearch> observer) {
    Map<String, Builtin> supplied = new HashMap<>();
    for (String name : builtins) supplied.put(name, new Builtin.Values(Map.of()));
    return new ModuleFinder(rules, host, directory, supplied, PackLinks.NONE, observer);
  }

  /** Whether the project has {@code @jspm/core}, or had when it was packed. */
  public boolean hasPolyfills() {
    return links.hasPolyfills() || library.isInstalled();
  }

  /** Whether an installed package's module has been taken in place of a built-in. */
  public boolean standsInForBuiltin(Located module) {
    return standIns.contains(module.id());
  }

  /** The class path, if the URL is that of a polyfill which was found there. */
  public @Nullable Host classPathOf(Url url) {
    return library.hostOf(url);
  }

  public Located find(String specifier, Url parent, boolean isImport) {
    if (specifier.startsWith(NodeLibrary.POLYFILL)) {
      return polyfill(specifier.substring(NodeLibrary.POLYFILL.length()), parent);
    }
    Located module = findSupplied(Builtin.plainName(specifier));
    if (module == null) module = library.sibling(specifier, parent);
    if (module != null) return module;
    if (NodeLibrary.isBuiltIntoNode(specifier)) return findForNode(specifier, parent, isImport);
    Resolution found = search.resolve(specifier, parent, isImport);
    return isBuiltin(found) ? findBuiltin(found.url().path(), parent) : describe(found, parent);
  }

  /** The algorithm goes first, since it may know an installed package or an alias of that name. */
  private Located findForNode(String specifier, Url parent, boolean isImport) {
    String name = Builtin.plainName(specifier);
    try {
      Resolution found = search.resolve(specifier, parent, isImport);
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
    if (builtin == null) throw missing(name, parent);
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

  private static boolean isBuiltin(Resolution found) {
    return found.format() == Format.BUILTIN && !Located.isEmpty(found.url());
  }

  private static Located describe(Resolution found, Url parent) {
    Url url = found.url();
    if (Located.isEmpty(url)) return new Located(Url.parse("empty:module"), Format.COMMONJS, null);
    if (found.format() == Format.ADDON || found.format() == Format.WASM) {
      throw new RefusedImport(
          INVALID_MODULE_SPECIFIER,
          "Cannot load " + url + " from " + parent + ": only JavaScript and JSON can be modules");
    }
    // Only its compiled code shows which kind of module such a file is.
    return new Located(
        url, Compilation.isNeededFor(url) ? Format.UNDETERMINED : found.format(), null);
  }

  private Located polyfill(String name, Url parent) {
    Located module = NodeLibrary.isBuiltIntoNode(name) ? library.polyfill(name) : null;
    if (module == null) throw missing(name, parent);
    return module;
  }

  private ResolveException missing(String name, Url parent) {
    return library.missing(name, parent, links.hasPolyfills());
  }
}
