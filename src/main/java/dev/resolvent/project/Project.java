package dev.resolvent.project;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static java.util.Objects.requireNonNull;

import dev.resolvent.bare.BareRuntime;
import dev.resolvent.driver.Trace;
import dev.resolvent.graph.BareGraph;
import dev.resolvent.graph.GeneratedImportMap;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.Linker;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.PnpHost;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.files.IgnorePatterns;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.project.model.Installations;
import dev.resolvent.project.model.ProjectModel;
import dev.resolvent.project.model.YarnProjects;
import dev.resolvent.project.rules.BrowserLinker;
import dev.resolvent.project.rules.ProjectInternals;
import dev.resolvent.project.rules.ProjectRules;
import dev.resolvent.project.rules.Remedy;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A folder of JavaScript or TypeScript, with the rules that its own files imply: its packages, its
 * tsconfigs, its frameworks and the aliases of its bundler. It runs none of the project's code.
 *
 * <pre>{@code
 * try (Project project = Project.open(Path.of("web"))) {
 *   project.problems().forEach(System.out::println);
 *   ModuleGraph graph = project.graph();
 * }
 * }</pre>
 *
 * <p>What it has read, it keeps, so open the folder again to see a change. Threads may share it.
 */
public final class Project implements AutoCloseable {
  private final ProjectOptions options;
  private final PnpHost host;
  private final ProjectFiles files;
  private final Url directory;
  private final List<Url> entries = new ArrayList<>();
  private final ProjectRules rules;
  private @Nullable EntryFiles sources;
  private @Nullable CheckResult result;

  Project(ProjectOptions options) {
    this.options = options;
    this.host = PnpHost.of(options.host());
    this.files = new ProjectFiles(host);
    this.directory = withLinksFollowed(options.directory());
    for (Url entry : options.entries().isEmpty() ? List.of(directory) : options.entries())
      entries.add(existing(withLinksFollowed(entry)));
    ProjectModel model =
        new ProjectModel(files, directory, installations(), options.choices().tsconfig());
    this.rules = new ProjectRules(model, options.choices());
  }

  /**
   * Opens a directory on a disk, or on any other file system.
   *
   * @throws ResolveException with {@code INVALID_REQUEST} if there is no such directory
   */
  public static Project open(Path directory) {
    return builder(directory).open();
  }

  /** Starts a project in a directory on a disk, or on any other file system. */
  public static ProjectBuilder builder(Path directory) {
    return builder(
        DiskHost.of(directory.getFileSystem()), Url.of(directory.toAbsolutePath().normalize()));
  }

  /** Starts a project in a directory of a host that can {@link Host#list list} and read. */
  public static ProjectBuilder builder(Host host, Url directory) {
    if (!directory.isFile())
      throw new IllegalArgumentException(
          "A project's directory must be a file: URL, not " + directory.withLoginHidden());
    return new ProjectBuilder(
        requireNonNull(host, "host"), directory.withoutQueryAndFragment().asDirectory());
  }

  private Url withLinksFollowed(Url place) {
    return options.choices().followsLinks() ? files.realPath(place) : place;
  }

  private Url existing(Url entry) {
    if (!entry.isFile()) return entry;
    if (HostFailures.asking(entry, () -> host.isDirectory(entry, entry.isDirectory())))
      return entry.asDirectory();
    if (HostFailures.asking(entry, () -> host.exists(entry))) return entry;
    throw new ResolveException(
        INVALID_REQUEST,
        "There is no file or directory at "
            + Text.printable(
                entry.equals(directory)
                    ? FilePaths.pathOf(entry)
                    : new PathNames(directory).of(entry)));
  }

  private Installations installations() {
    if (!options.findsPlugAndPlay()) return Installations.fixed(null);
    YarnProjects yarn = new YarnProjects(host, directory, Integer.MAX_VALUE);
    if (options.plugAndPlay() == null) return Installations.discovered(yarn);
    Url project = yarn.named(options.plugAndPlay());
    if (project != null) return Installations.fixed(yarn.installation(project));
    throw new ResolveException(
        INVALID_REQUEST,
        "There is no .pnp.cjs at or above " + options.plugAndPlay().withLoginHidden());
  }

  /** The project's directory, with its links followed unless they are preserved. */
  public Url directory() {
    return directory;
  }

  /** The host that reads every module of the project's graphs, those in Yarn's zip files too. */
  public Host host() {
    return host;
  }

  /**
   * The files that the entries stand for: those that were named, and the sources in the directories
   * that were named.
   *
   * @throws ResolveException if a directory of sources cannot be listed
   */
  public List<Url> sourceFiles() {
    // A directory that could not be listed must not pass for an empty one.
    EntryFiles own = sources();
    if (!own.faults().isEmpty()) throw own.faults().values().iterator().next();
    return List.copyOf(own.all());
  }

  private synchronized EntryFiles sources() {
    if (sources == null) {
      sources = new EntryFiles(host, entries, options.choices().followsLinks());
      // A package in Yarn's global cache belongs to a project that lists it, so all must be known.
      for (Url file : sources.all()) rules.project().installations().of(file);
    }
    return sources;
  }

  /** The errors and warnings of {@link #check}. */
  public List<Problem> problems() {
    return check().problems();
  }

  /**
   * Resolves every import and reference in the project's own files.
   *
   * @throws ResolveException with {@code LIMIT_EXCEEDED} beyond a million modules
   */
  public synchronized CheckResult check() {
    if (result == null) {
      EntryFiles own = sources();
      ModuleGraph.Builder walk = walk(rules.linker(true), rules.followsServers());
      // A file in a named directory that is no source is one that Git ignores.
      if (!options.checksPackages())
        walk.stopAtPackages()
            .follow(url -> isReadable(url, rules.followsServers()) && !own.isInNamedDirectory(url));
      PathNames names = new PathNames(directory);
      result =
          new Inspection(
                  rules,
                  build(walk, own.all()),
                  new IgnorePatterns(options.ignored(), names),
                  names)
              .run(own, options.forbidsCycles());
    }
    return result;
  }

  /**
   * Every module that the project's sources reach, those of its packages too.
   *
   * @throws ResolveException if a directory of sources cannot be listed, or with {@code
   *     LIMIT_EXCEEDED} beyond a million modules
   */
  public ModuleGraph graph() {
    ModuleGraph.Builder walk = walk(rules.linker(options.hasTypes()), rules.followsServers());
    if (options.isShallow()) walk.stopAtPackages();
    return build(walk, sourceFiles());
  }

  private ModuleGraph build(ModuleGraph.Builder walk, List<Url> starts) {
    BareRuntime bare = options.choices().bare();
    return bare == null
        ? walk.build(host, starts)
        : BareGraph.of(bare, host, starts, walk).modules();
  }

  /**
   * What {@link #check} would say about a broken edge of the {@link #graph}; empty for any other.
   */
  public Optional<Problem> problemOf(ImportEdge edge) {
    return edge.error().map(unused -> judge(edge, EnumSet.allOf(Remedy.class)));
  }

  private Problem judge(ImportEdge broken, Set<Remedy> remedies) {
    return new Problem(
        broken.importer(),
        broken,
        new BrokenImports(rules, remedies).judge(broken),
        new PathNames(directory));
  }

  /**
   * Starts the import map under which a browser loads the project's entries, which are scripts or
   * pages. The map's URLs start from {@code base}, the directory of the page.
   */
  public GeneratedImportMap.Builder importMap(Url base) {
    Url site = withLinksFollowed(base.asDirectory());
    BrowserLinker linker = new BrowserLinker(rules, site);
    List<Url> scripts =
        sourceFiles().stream()
            .filter(file -> sources().isNamed(file) || ImportScanner.isScript(file.name()))
            .toList();
    return GeneratedImportMap.builder(
            walk(linker, linker.followsServers()).build(host, scripts), host)
        .base(site);
  }

  private ModuleGraph.Builder walk(Linker linker, boolean followsServers) {
    ModuleGraph.Builder walk =
        ModuleGraph.linkedBy(linker).follow(url -> isReadable(url, followsServers));
    if (options.threads() > 0) walk.threads(options.threads());
    return options.progress() == null ? walk : walk.progress(options.progress());
  }

  private static boolean isReadable(Url module, boolean followsServers) {
    return followsServers || module.isFile();
  }

  /**
   * Resolves a specifier as {@link #check} does. If the importer has it as a {@code require}, a
   * type or another reference, it is resolved as that, and otherwise as an import.
   *
   * @throws ResolveException if it does not resolve
   */
  public Resolution resolve(String specifier, Url importer) {
    Url module = withLinksFollowed(importer);
    return rules.resolverFor(specifier, module).resolve(specifier, module);
  }

  /** Like {@link #resolve}, but records each question, its answer, and the rule that asked it. */
  public Trace trace(String specifier, Url importer) {
    Url module = withLinksFollowed(importer);
    return rules.resolverFor(specifier, module).trace(specifier, module);
  }

  /**
   * For Resolvent's own packs. The result's type is not exported, and nothing about it is promised.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc has had this tag since JDK 9.
  public ProjectInternals<Problem> internals() {
    return new ProjectInternals<>(options.choices(), rules.project().installations(), this::judge);
  }

  /** Closes the zip files that the project has opened. The host that it was given stays open. */
  @Override
  public void close() {
    if (!host.equals(options.host())) host.close();
  }
}
