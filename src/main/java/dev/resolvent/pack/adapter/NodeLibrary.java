package dev.resolvent.pack.adapter;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.ClassPathHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.node.Node;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.project.rules.RefusedImport;
import dev.resolvent.url.Url;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds what stands in for a built-in module of Node.js. That is a script of the adapter's own for
 * a few of them, and a module of the npm package {@code @jspm/core} for the rest.
 */
final class NodeLibrary {
  /** The adapter's own modules import those of {@code @jspm/core} by this and a built-in's name. */
  static final String POLYFILL = "resolvent:polyfill/";

  private static final String PREFIX = "@jspm/core/nodelibs/";

  /** What {@code @jspm/core} lacks, or has in a form that would not fit this event loop. */
  private static final Set<String> OWN =
      Set.of(
          "async_hooks",
          "console",
          "crypto",
          "module",
          "process",
          "stream/web",
          "timers",
          "timers/promises",
          "url",
          "vm",
          "worker_threads");

  /** The modules of {@code @jspm/core} that differ from Node's in a way that breaks packages. */
  private static final Set<String> MENDED =
      Set.of("buffer", "fs", "fs/promises", "perf_hooks", "stream", "util", "zlib");

  /** Under the condition "node", the package would hand each module back to Node.js. */
  private final Algorithm rules = Node.esmBuilder().conditions("import").builtins().build();

  private final Resolver inProject;
  private final Resolver byUsersRules;
  private final Url directory;
  private final ClassPathHost.Builder classPathSettings = ClassPathHost.builder();
  private @Nullable ClassPathHost classPath;

  /** The package's directory, once a module has been taken from the class path. */
  private @Nullable Url onClassPath;

  NodeLibrary(Host host, UnaryOperator<Algorithm> installed, Resolver byUsersRules, Url directory) {
    this.inProject = Resolver.of(installed.apply(rules), host);
    this.byUsersRules = byUsersRules;
    this.directory = directory;
  }

  static boolean isBuiltIntoNode(String specifier) {
    return specifier.startsWith("node:") || Builtins.OF_NODE.find(specifier) != null;
  }

  /** What stands in for the built-in with this name, which has no "node:", or null. */
  @Nullable Builtin find(String name) {
    if (Builtins.OF_NODE.find("node:" + name) == null) return null;
    // Packages that find "crypto" count on its hashes too, and those come from the package.
    boolean isOwn = OWN.contains(name) && (!name.equals("crypto") || polyfill(name) != null);
    if (isOwn) return new Builtin.Script("builtins/" + name.replace('/', '-'));
    Located polyfill = polyfill(name);
    if (polyfill == null) return null;
    return MENDED.contains(name) ? new Builtin.Mended(name) : new Builtin.Alias(polyfill);
  }

  /** The module of {@code @jspm/core} for a built-in, from the project or else the class path. */
  @Nullable Located polyfill(String name) {
    Optional<Resolution> found = tryResolve(inProject, name, directory);
    if (found.isEmpty()) {
      // The user's rules may find packages where there is no node_modules.
      found =
          tryResolve(byUsersRules, name, directory)
              .filter(result -> result.url().path().contains("/nodelibs/browser/"));
    }
    if (found.isEmpty()) {
      if (classPath == null) classPath = classPathSettings.build();
      found = tryResolve(Resolver.of(rules, classPath), name, classPath.root());
      if (found.isPresent()) onClassPath = found.get().packageUrl().orElseThrow();
    }
    return found.map(result -> new Located(result.url(), Format.MODULE, null)).orElse(null);
  }

  boolean isInstalled() {
    return polyfill("path") != null;
  }

  private static Optional<Resolution> tryResolve(Resolver resolver, String name, Url from) {
    try {
      return Optional.of(resolver.resolve(PREFIX + name, from));
    } catch (ResolveException e) {
      // Each algorithm has its own code for a package that it does not know.
      return switch (e.code()) {
        case IO_FAILURE, INVALID_PACKAGE_CONFIGURATION, LIMIT_EXCEEDED -> throw e;
        default -> Optional.empty();
      };
    }
  }

  /**
   * The class path, if the URL lies in the copy of the package there. Nothing else on it is read.
   */
  @Nullable Host hostOf(Url url) {
    return onClassPath != null && url.isWithin(onClassPath) ? classPath : null;
  }

  /** The file that a module of the package on the class path imports from the package, or null. */
  @Nullable Located sibling(String specifier, Url importer) {
    if (hostOf(importer) == null || !specifier.startsWith(".")) return null;
    Url url = importer.resolve(specifier);
    Host host = hostOf(url);
    return host != null && host.exists(url) ? new Located(url, Format.MODULE, null) : null;
  }

  /** A pack that was made {@code withPolyfills} has only those that its modules import. */
  ResolveException missing(String name, Url importer, boolean withPolyfills) {
    boolean isKnown = Builtins.OF_NODE.find(name) != null;
    if (isKnown && withPolyfills)
      return new ResolveException(
          MODULE_NOT_FOUND,
          "The built-in module "
              + Text.quoted(name)
              + ", imported from "
              + importer
              + ", is not in the pack. If @jspm/core has it, pack again and include "
              + Text.quoted("node:" + name)
              + ".");
    boolean canInstall = isKnown && !isInstalled();
    return new RefusedImport(
        MODULE_NOT_FOUND,
        "The built-in module "
            + Text.quoted(name)
            + ", imported from "
            + importer
            + ", is not part of GraalJS"
            + (canInstall
                ? ". Run \"npm install @jspm/core\" in the project to get Node's built-ins, or supply"
                : " or of @jspm/core. Supply")
            + " it with GraalJs.builder().builtin("
            + new JsonString(Text.printable(name))
            + ", ...) or builtinAlias(...).");
  }
}
