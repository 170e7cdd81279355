package dev.resolvent.cli.project;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.machine.ErrorCode.PACKAGE_IMPORT_NOT_DEFINED;
import static dev.resolvent.machine.ErrorCode.PACKAGE_PATH_NOT_EXPORTED;
import static dev.resolvent.machine.ErrorCode.UNSUPPORTED_DIR_IMPORT;
import static java.util.Objects.requireNonNull;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.driver.Resolver;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.typescript.Strategy;
import dev.resolvent.typescript.TsConfig;
import dev.resolvent.typescript.TypeScript;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Resolves the imports that the bundler rules refuse, but that work in the project all the same:
 * through its framework, its bundler's config, its declarations, or on another platform. Only an
 * import that has failed gets here, so a healthy project pays nothing for it. Threads may share it.
 */
public final class SecondChances implements Function<ImportEdge, Optional<Resolution>> {
  /** Makes the rules that are tried, with the user's options. */
  public interface Rules {
    /** The bundler rules. */
    Algorithm bundler(boolean forRequire);

    /** The bundler rules for other platforms and tools, with these extensions as well. */
    Algorithm otherPlatforms(List<String> extensions);

    Algorithm typeScript(boolean forRequire);
  }

  private final Host host;
  private final Rules rules;
  private final Map<String, Resolver> resolvers = new HashMap<>();
  private final Map<Url, List<ConfiguredAlias>> aliases = new HashMap<>();
  private final Map<Url, DeclaredModules> declarations = new HashMap<>();

  public SecondChances(Host host, Rules rules) {
    this.host = host;
    this.rules = rules;
  }

  /** Whether the error is about the import, rather than about a file that could not be used. */
  public static boolean isAboutTheImport(ResolveException error) {
    return switch (error.code()) {
      case MODULE_NOT_FOUND,
          PACKAGE_PATH_NOT_EXPORTED,
          PACKAGE_IMPORT_NOT_DEFINED,
          INVALID_MODULE_SPECIFIER,
          UNSUPPORTED_DIR_IMPORT ->
          true;
      default -> false;
    };
  }

  @Override
  public synchronized Optional<Resolution> apply(ImportEdge edge) {
    if (!isAboutTheImport(edge.error().orElseThrow()) || !edge.importer().isFile())
      return Optional.empty();
    // In "raw-loader!./a.txt", webpack's loaders come before the file.
    String written = edge.source().specifier();
    String specifier = written.substring(written.lastIndexOf('!') + 1);
    return specifier.isEmpty() ? Optional.empty() : new Retry(edge, specifier).resolve();
  }

  private Resolver resolver(String key, Supplier<Algorithm> algorithm) {
    return resolvers.computeIfAbsent(key, unused -> Resolver.of(algorithm.get(), host));
  }

  private List<ConfiguredAlias> readAliases(Url root) {
    List<ConfiguredAlias> found = new ArrayList<>();
    for (String name : host.list(root).orElse(List.of()).stream().sorted().toList()) {
      byte[] config =
          ConfiguredAlias.isConfig(name) ? host.read(FilePaths.resolve(root, name)) : null;
      if (config != null) found.addAll(ConfiguredAlias.readAll(root, config));
    }
    return found;
  }

  private static Optional<Resolution> supplied(String scheme, String specifier) {
    String name = PercentEncoding.FILE_PATH.encode(specifier);
    Url url = Url.parse(scheme + ":" + (name.startsWith("/") ? "%2F" + name.substring(1) : name));
    return Optional.of(Resolution.of(url, Format.BUILTIN, null));
  }

  /** The second chances of one import, in order. */
  private final class Retry {
    private final ScannedImport source;
    private final Url importer;
    private final String specifier;
    private final Dependencies project;
    private final List<Framework> frameworks;
    private final boolean isRequire;
    private final boolean isUnexported;

    Retry(ImportEdge edge, String specifier) {
      this.source = edge.source();
      this.importer = edge.importer();
      this.specifier = specifier;
      this.isUnexported = edge.error().orElseThrow().code() == PACKAGE_PATH_NOT_EXPORTED;
      this.project = new Dependencies(host, importer);
      this.frameworks = Framework.usedBy(project);
      this.isRequire = source.kind() == ScannedImport.Kind.REQUIRE;
    }

    Optional<Resolution> resolve() {
      return asFile(specifier)
          .filter(found -> !source.isTypeOnly() || isBeyondTypeScript(found))
          .or(() -> asTypes(specifier))
          .or(this::fromTheSiteRoot)
          .or(this::withAScheme)
          .or(this::fromAFramework)
          .or(this::throughAnAlias)
          .or(this::asDeclared);
    }

    private Resolver bundler() {
      return resolver("bundler " + isRequire, () -> rules.bundler(isRequire));
    }

    private Optional<Resolution> asFile(String request) {
      List<String> extensions =
          frameworks.stream().flatMap(it -> it.extensions().stream()).toList();
      return attempt(bundler(), request)
          .or(
              () ->
                  attempt(
                      resolver("other " + extensions, () -> rules.otherPlatforms(extensions)),
                      request));
    }

    /** TypeScript has the last word on the scripts of a project that has a tsconfig. */
    private boolean isBeyondTypeScript(Resolution found) {
      return !found.url().withoutQueryAndFragment().toString().matches("file:.*\\.[cm]?[jt]sx?")
          || !hasTsconfig();
    }

    private boolean hasTsconfig() {
      return Resolver.run(TsConfig.loadOwner(importer), host).isPresent();
    }

    /** TypeScript drops an import whose names are all types, even without the word "type". */
    private Optional<Resolution> asTypes(String request) {
      if (!source.isTypeOnly() && !importer.name().matches(".*\\.([cm]?ts|tsx|vue|svelte)"))
        return Optional.empty();

      // Under "node10", TypeScript would look past the "exports" that have refused the import.
      Resolver types =
          hasTsconfig() && (source.isTypeOnly() || !isUnexported)
              ? resolver("types " + isRequire, () -> rules.typeScript(isRequire))
              : resolver(
                  "types", () -> TypeScript.builder().moduleResolution(Strategy.BUNDLER).build());
      return attempt(types, request)
          .filter(found -> source.isTypeOnly() || standsInForCode(found.url()));
    }

    private boolean standsInForCode(Url types) {
      String name = types.name();
      // TypeScript takes "./App.ts" for App.tsx, and no bundler does.
      if (!Extensions.isDeclaration(name))
        return !PackageSpecifier.isPath(specifier) && !specifier.matches("(?s).*\\.tsx?");
      // The types of a stylesheet or of a dependency do not make up for its absence.
      if (name.matches(".*(\\.d\\.\\w+|\\.(s?css|less|svg|vue|svelte)\\.d)\\.ts")) return false;
      return !types.path().contains("/node_modules/@types/") || !isMissingDependency();
    }

    private boolean isMissingDependency() {
      String name = Dependencies.packageIn(specifier);
      return project.declares(name) && !project.isInstalled(name);
    }

    /** A dev server serves "/x" from the directory of index.html, and from "public" in it. */
    private Optional<Resolution> fromTheSiteRoot() {
      if (!specifier.startsWith("/")) return Optional.empty();
      Url top = project.roots().get(0);
      for (Url root = importer.directory();
          root != null && root.isWithin(top);
          root = root.parent()) {
        if (!root.equals(top) && !host.exists(root.resolve("index.html"))) continue;
        for (Url place : List.of(root.resolve("public/"), root)) {
          Optional<Resolution> found = asFile(pathTo(place) + specifier);
          if (found.isPresent()) return found;
        }
      }
      return Optional.empty();
    }

    /** Plugins and runtimes own ids such as "virtual:pwa" and "bun:test". */
    private Optional<Resolution> withAScheme() {
      if (!specifier.matches("(?s)(?!node:|file:)[a-z][a-z0-9+.-]+:.+")) return Optional.empty();
      Url id = Url.tryParse(specifier);
      // An id with a rooted path would count as a file.
      return id == null || id.hasRootedPath()
          ? supplied("virtual", specifier)
          : Optional.of(Resolution.of(id, Format.BUILTIN, null));
    }

    private Optional<Resolution> fromAFramework() {
      boolean isSupplied =
          specifier.equals("pnpapi") || frameworks.stream().anyMatch(it -> it.supplies(specifier));
      return isSupplied ? supplied("virtual", specifier) : Optional.empty();
    }

    /** If an alias leads to a folder that lacks the file, that is the error worth reporting. */
    private Optional<Resolution> throughAnAlias() {
      List<ConfiguredAlias> all = new ArrayList<>();
      for (Url root : project.roots())
        all.addAll(aliases.computeIfAbsent(root, SecondChances.this::readAliases));
      for (Framework framework : frameworks) all.addAll(framework.aliases(project.roots().get(0)));
      ConfiguredAlias toAFolder = null;
      boolean isUnread = false;
      for (ConfiguredAlias alias : all) {
        String rest = alias.restOf(specifier);
        if (rest == null) continue;
        isUnread |= alias.target().isEmpty();
        if (alias.target().isEmpty()) continue;
        String path = pathTo(alias.place()) + rest;
        Optional<Resolution> found =
            asFile(path).or(() -> asTypes(path)).or(() -> asFile(alias.target() + rest));
        if (found.isPresent()) return found;
        if (toAFolder == null && host.isDirectory(alias.place(), false)) toAFolder = alias;
      }
      if (toAFolder == null) return isUnread ? supplied("virtual", specifier) : Optional.empty();
      String rest = requireNonNull(toAFolder.restOf(specifier));
      String name = specifier.substring(0, specifier.length() - rest.length());
      Algorithm aliased =
          Bundler.browserBuilder().alias(Map.of(name, toAFolder.place().toString())).build();
      return Optional.of(Resolver.of(aliased, host).resolve(specifier, importer));
    }

    /** Declaring the types of a package does not install it. */
    private Optional<Resolution> asDeclared() {
      if (PackageSpecifier.isPath(specifier) || (isMissingDependency() && !source.isTypeOnly()))
        return Optional.empty();
      DeclaredModules declared =
          declarations.computeIfAbsent(
              project.roots().get(0), root -> new DeclaredModules(host, root));
      return declared.has(specifier) ? supplied("ambient", specifier) : Optional.empty();
    }

    private String pathTo(Url place) {
      String path = "./" + PercentEncoding.decode(FilePaths.relative(importer.directory(), place));
      return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }

    private Optional<Resolution> attempt(Resolver resolver, String request) {
      try {
        return resolver.tryResolve(request, importer);
      } catch (ResolveException e) {
        if (e.code() == IO_FAILURE) throw e;
        return Optional.empty();
      }
    }
  }
}
