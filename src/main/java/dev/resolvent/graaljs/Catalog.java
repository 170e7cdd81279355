package dev.resolvent.graaljs;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.machine.ErrorCode.UNSUPPORTED_DIR_IMPORT;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds and reads the modules of one context. Nothing is read that a resolution did not lead to.
 */
final class Catalog {
  private final Resolver imports;
  private final @Nullable Resolver looseImports;
  private final Resolver requires;
  private final Host host;
  private final Url directory;
  private final Map<String, Builtin> builtins;
  private final Map<String, Located> known = new HashMap<>();

  Catalog(ImportRules rules, Host host, Url directory, Map<String, Builtin> builtins) {
    Algorithm loose = rules.forLooseImport();
    this.imports = Resolver.of(rules.forImport(), host);
    this.looseImports = loose == null ? null : Resolver.of(loose, host);
    this.requires = Resolver.of(rules.forRequire(), host);
    this.host = host;
    this.directory = host.realPath(directory).asDirectory();
    this.builtins = builtins;
  }

  /** The module with this id, if a specifier has led to it. */
  @Nullable Located known(String id) {
    return known.get(id);
  }

  /** A null importer is code with no file, which stands in the project's directory. */
  Located locate(String specifier, @Nullable Located importer, boolean isImport) {
    Url parent = importer != null && importer.url().hasRootedPath() ? importer.url() : directory;
    Located module = supplied(specifier);
    if (module == null) module = describe(resolve(specifier, parent, isImport), parent);
    known.putIfAbsent(module.id(), module);
    return module;
  }

  private Resolution resolve(String specifier, Url parent, boolean isImport) {
    try {
      return (isImport ? imports : requires).resolve(specifier, parent);
    } catch (ResolveException e) {
      if (e.code() != MODULE_NOT_FOUND && e.code() != UNSUPPORTED_DIR_IMPORT) throw e;
      if (isImport && looseImports != null) {
        Optional<Resolution> found = tryLoosely(looseImports, specifier, parent);
        if (found.isPresent()) return found.get();
      }
      throw isBuiltIntoNode(specifier) ? notSupplied(specifier, parent) : e;
    }
  }

  private static Optional<Resolution> tryLoosely(Resolver loose, String specifier, Url parent) {
    try {
      return loose.tryResolve(specifier, parent);
    } catch (ResolveException e) {
      // The first error explains a missing file better.
      if (e.code() == MODULE_NOT_FOUND) return Optional.empty();
      throw e;
    }
  }

  private Located describe(Resolution found, Url parent) {
    Url url = found.url();
    if (found.format() == Format.ADDON || found.format() == Format.WASM) {
      throw new ResolveException(
          INVALID_MODULE_SPECIFIER,
          "Cannot load " + url + " from " + parent + ": only JavaScript and JSON can be modules");
    }
    if (found.format() != Format.BUILTIN) return new Located(url, found.format(), null);
    Located supplied = supplied(url.path());
    if (supplied == null) throw notSupplied(url.path(), parent);
    return supplied;
  }

  private @Nullable Located supplied(String specifier) {
    String name = Builtin.plainName(specifier);
    Builtin builtin = builtins.get(name);
    if (builtin == null) return null;
    Url url = Url.parse("builtin:" + PercentEncoding.FILE_PATH.encode(name));
    return new Located(url, Format.BUILTIN, builtin);
  }

  private static boolean isBuiltIntoNode(String specifier) {
    return specifier.startsWith("node:") || Builtins.OF_NODE.find(specifier) != null;
  }

  private static ResolveException notSupplied(String specifier, Url parent) {
    String name = Builtin.plainName(specifier);
    return new ResolveException(
        MODULE_NOT_FOUND,
        "The built-in module "
            + Text.quoted(name)
            + ", imported from "
            + parent
            + ", is not part of GraalJS. Supply it with GraalJs.builder().builtin("
            + new JsonString(Text.printable(name))
            + ", ...), as Java values or as source that re-exports a polyfill.");
  }

  /** The module's source, without a byte-order mark. */
  String text(Located module) {
    if (module.builtin() instanceof Builtin.Source source) return source.text();
    Url url = module.url();
    byte[] bytes = host.read(url);
    if (bytes == null) {
      throw new ResolveException(MODULE_NOT_FOUND, "The host offers no contents for " + url);
    }
    return Text.decode(bytes);
  }
}
