package dev.resolvent.project.rules;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.PACKAGE_IMPORT_NOT_DEFINED;
import static dev.resolvent.machine.ErrorCode.PACKAGE_PATH_NOT_EXPORTED;
import static dev.resolvent.machine.ErrorCode.UNSUPPORTED_DIR_IMPORT;

import dev.resolvent.driver.Resolver;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.Linker;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.project.model.PackageModel;
import dev.resolvent.project.model.Platform;
import dev.resolvent.project.model.ProjectModel;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Resolves each specifier by the model of its importer's package. Threads may share it. */
public final class ProjectRules {
  private record ImportKey(Purpose purpose, Url importer, String specifier) {}

  private final ProjectModel project;
  private final RuleChoices choices;
  private final Toolchain plainTools;
  private final Map<Platform, Toolchain> otherTools = new ConcurrentHashMap<>();
  private final Map<Purpose, Resolver> resolvers = new ConcurrentHashMap<>();

  /** Why some results cannot be verified. */
  private final Map<ImportKey, String> doubts = new ConcurrentHashMap<>();

  public ProjectRules(ProjectModel project, RuleChoices choices) {
    this.project = project;
    this.choices = choices;
    this.plainTools =
        new Toolchain(new Platform(false, List.of(), List.of(), List.of(), List.of()), choices);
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

  /**
   * TypeScript does not read the JavaScript of installed packages, and so nothing ever follows the
   * types in its comments. They often name files that were never published.
   */
  public static boolean meansNothing(ScannedReference reference, Url module) {
    return reference.kind() == ScannedReference.Kind.JSDOC && Paths.isInNodeModules(module);
  }

  public ProjectModel project() {
    return project;
  }

  RuleChoices choices() {
    return choices;
  }

  /** Unless it {@code hasTypes}, the imports that are marked as types get no edge. */
  public Linker linker(boolean hasTypes) {
    return new ProjectLinker(this, hasTypes);
  }

  /** The resolver for a specifier as a module uses it, or as an import if the module does not. */
  public Resolver resolverFor(String specifier, Url module) {
    return resolverFor(new ProjectLinker(this, true).purposeOf(specifier, module));
  }

  Resolver resolverFor(Purpose purpose) {
    Resolver known = resolvers.get(purpose);
    return known != null ? known : resolvers.computeIfAbsent(purpose, this::newResolver);
  }

  private Resolver newResolver(Purpose purpose) {
    RuleChoices.Exact exact = choices.exact();
    boolean isExact =
        exact != null
            && (purpose.isForCode()
                || (!exact.isRuntime()
                    && (purpose == Purpose.TYPES || purpose == Purpose.REQUIRED_TYPES)));
    return installed(
        exact == null || !isExact
            ? new ByRoutes(purpose)
            : purpose.isRequire() ? exact.requires() : exact.imports());
  }

  /**
   * Whether a setting of the project says where a bare specifier leads, so that it names no
   * package.
   */
  public boolean isMapped(String specifier, Url importer) {
    try {
      return choices.exact() == null
          && importer.isFile()
          && Routes.isMapped(placeOf(importer, Purpose.IMPORT), specifier);
    } catch (ResolveException tooCostlyToMatch) {
      return false;
    }
  }

  /** Joins rules to the project's host, and to the installation of each importer. */
  Resolver installed(Algorithm rules) {
    return Resolver.of(
        new Algorithm() {
          @Override
          public Machine start(String specifier, Url parent) {
            return project.installations().givenTo(rules.start(specifier, parent), parent);
          }

          @Override
          public Url cacheKey(Url parent) {
            return rules.cacheKey(parent);
          }
        },
        project.files().host());
  }

  /** An import, as the rules for a purpose resolve it. */
  ImportEdge edge(Purpose purpose, Url importer, ScannedImport source) {
    try {
      Resolution found = resolverFor(purpose).resolve(source.specifier(), importer);
      // Once a file is found, only a loader as in "raw-loader!./a.txt" can be unverified.
      String doubt =
          found.url().isFile() && !InlineLoaders.areIn(source.specifier())
              ? null
              : doubtAbout(found, new ImportKey(purpose, keyOf(importer), source.specifier()));
      return doubt == null
          ? ImportEdge.resolved(importer, source, found)
          : ImportEdge.unverified(importer, source, found, doubt);
    } catch (ResolveException e) {
      return ImportEdge.broken(importer, source, e);
    }
  }

  private @Nullable String doubtAbout(Resolution found, ImportKey asked) {
    if (found.url().hasRootedPath() && !found.url().isFile())
      return followsServers() && asked.purpose().isForCode() ? null : Supplied.REMOTE;
    return doubts.isEmpty() ? null : doubts.get(asked);
  }

  /** Only rules that the user has chosen can come with a host that reads from servers. */
  public boolean followsServers() {
    return choices.exact() != null;
  }

  /**
   * What results are cached under. Two files in one folder can have different tsconfigs and
   * aliases, except in an installed package.
   */
  private static Url keyOf(Url importer) {
    return importer.hasRootedPath() && Paths.isInNodeModules(importer)
        ? importer.directory()
        : importer;
  }

  ImportPlace placeOf(Url importer, Purpose purpose) {
    PackageModel home = project.packageOf(importer);
    Toolchain tools =
        home.platform().isPlain()
            ? plainTools
            : otherTools.computeIfAbsent(
                home.platform(), platform -> new Toolchain(platform, choices));
    return new ImportPlace(project, home, tools, importer, purpose);
  }

  private final class ByRoutes implements Algorithm {
    private final Purpose purpose;

    ByRoutes(Purpose purpose) {
      this.purpose = purpose;
    }

    @Override
    public Machine start(String specifier, Url parent) {
      ImportPlace place = placeOf(parent, purpose);
      if (!parent.isFile()) return place.tools().rulesFor(purpose).start(specifier, parent);
      Routes routes =
          new Routes(
              place,
              specifier,
              choices,
              doubt -> doubts.put(new ImportKey(purpose, keyOf(parent), specifier), doubt));
      return new RouteMachine(routes, specifier, parent);
    }

    @Override
    public Url cacheKey(Url parent) {
      return keyOf(parent);
    }
  }
}
