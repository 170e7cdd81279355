package dev.resolvent.pack.browser;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.driver.Resolver;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.Project;
import dev.resolvent.project.rules.ProjectRules;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Resolves by a project's rules, and adds what only a build for browsers knows: the condition of
 * its mode, and the packages that stand in for Node's built-ins.
 */
final class BrowserResolution {
  /**
   * Where a specifier leads.
   *
   * @param isPolyfill whether it is an ES module whose default export is a built-in's value
   */
  record Found(Resolution resolution, boolean isPolyfill) {}

  private record Presets(Resolver plain, Resolver withMode) {}

  private final Project project;
  private final Presets imports;
  private final Presets requires;

  BrowserResolution(Project project, String nodeEnv) {
    this.project = project;
    Bundler plain = Bundler.browser();
    String mode = nodeEnv.equals("production") ? "production" : "development";
    Bundler withMode = Bundler.browserBuilder().conditionNames(mode, "...").build();
    this.imports = new Presets(installed(plain), installed(withMode));
    this.requires = new Presets(installed(plain.forRequire()), installed(withMode.forRequire()));
  }

  private Resolver installed(Algorithm rules) {
    return Resolver.of(project.internals().withPackages(rules), project.host());
  }

  /** Resolves an import or a call of require. Throws if a browser could not load the result. */
  Found code(String specifier, Url importer, boolean isRequire) {
    // The project reads an importer to learn how it uses a specifier, unless the name tells. No
    // tsconfig applies in an installed package, so there any name in the same folder will do.
    Url asked = Paths.isInNodeModules(importer) ? unreadImporter(importer, isRequire) : importer;
    Resolution found = project.resolve(specifier, asked);
    Presets presets = isRequire ? requires : imports;
    if (found.url().scheme().equals("node")) {
      String name = found.url().path();
      return standInFor(name, importer, presets).orElseThrow(() -> noBrowserHas(specifier, name));
    }
    if (found.url().isFile() && Extensions.isDeclaration(found.url().name()))
      throw new ResolveException(
          INVALID_REQUEST, Text.quoted(specifier) + " has types, but no code for a browser.");
    boolean hasConditions = found.url().isFile() && !Paths.isPath(specifier);
    return new Found(hasConditions ? inMode(found, specifier, importer, presets) : found, false);
  }

  private static Url unreadImporter(Url importer, boolean isRequire) {
    return importer.resolve("resolvent-importer" + (isRequire ? ".cjs" : ".mjs"));
  }

  /** Resolves a URL in a script, a style sheet or a page. */
  Resolution reference(String specifier, Url importer) {
    return project.resolve(specifier, importer);
  }

  /** The mode has its say unless a setting of the project has led somewhere else. */
  private static Resolution inMode(
      Resolution found, String specifier, Url importer, Presets presets) {
    Resolution inMode =
        attempt(() -> presets.withMode().resolve(specifier, importer)).orElse(found);
    if (inMode.url().equals(found.url())) return found;
    boolean isUsual =
        attempt(() -> presets.plain().resolve(specifier, importer))
            .map(plain -> plain.url().equals(found.url()))
            .orElse(inMode.packageUrl().equals(found.packageUrl()));
    return isUsual ? inMode : found;
  }

  /** The module from which a script can get Node's global Buffer. */
  Optional<Url> buffer(Url importer) {
    return standInFor("buffer", importer, imports).map(found -> found.resolution().url());
  }

  private Optional<Found> standInFor(String builtin, Url importer, Presets presets) {
    Url root = unreadImporter(project.directory(), false);
    Resolver packages = presets.withMode();
    return attempt(() -> packages.resolve(builtin, importer))
        .or(() -> attempt(() -> packages.resolve(builtin, root)))
        .map(found -> new Found(found, false))
        .or(() -> polyfill(builtin, importer))
        .or(() -> polyfill(builtin, root));
  }

  private static ResolveException noBrowserHas(String specifier, String builtin) {
    return new ResolveException(
        INVALID_REQUEST,
        Text.quoted(builtin)
            + " is built into Node.js, and no browser has it. Install @jspm/core or a package of"
            + " that name, or leave it out with --alias "
            + specifier
            + "=false.");
  }

  private Optional<Found> polyfill(String name, Url from) {
    return attempt(() -> imports.plain().resolve("@jspm/core/nodelibs/" + name, from))
        .map(found -> new Found(found, true));
  }

  private static Optional<Resolution> attempt(Supplier<Resolution> search) {
    try {
      return Optional.of(search.get());
    } catch (ResolveException e) {
      if (ProjectRules.isAboutTheImport(e)) return Optional.empty();
      throw e;
    }
  }
}
