package dev.resolvent.maven;

import dev.resolvent.batch.BundlerFlags;
import dev.resolvent.batch.BundlerOptions;
import dev.resolvent.host.Host;
import dev.resolvent.host.LockedHost;
import dev.resolvent.host.failure.IoFailures;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.maven.stamp.BuildStamp;
import dev.resolvent.maven.stamp.Observations;
import dev.resolvent.maven.stamp.ObservedDisk;
import dev.resolvent.project.Project;
import dev.resolvent.project.ProjectBuilder;
import dev.resolvent.url.Url;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.settings.Settings;
import org.eclipse.aether.RepositorySystemSession;
import org.jspecify.annotations.Nullable;

/** What the goals share: finding the project and its packages, and skipping work that is done. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class ProjectMojo extends AbstractMojo {
  private static final List<String> USUAL_FOLDERS =
      List.of("", "src/main/frontend", "src/main/js", "src/main/webapp", "frontend");

  /**
   * The folder of the JavaScript project. By default it is the first of these that has a
   * package.json: the module's own folder, src/main/frontend, src/main/js, src/main/webapp and
   * frontend.
   */
  @Parameter(property = "resolvent.directory")
  private @Nullable File directory;

  /**
   * Whether the packages come from package-lock.json in place of node_modules. By default they do
   * unless the project is installed.
   */
  @Parameter(property = "resolvent.locked")
  private @Nullable Boolean locked;

  /** The npm registry to fetch packages from, in place of the one in .npmrc. */
  @Parameter(property = "resolvent.registry")
  private @Nullable String registry;

  /**
   * Aliases that no config shows, each as NAME=TARGET. A target is a package, a path from the
   * project's folder, or false. They apply to the check and to a pack for a browser.
   */
  @Parameter private List<String> aliases = List.of();

  /** Further conditions for the "exports" of packages, such as development. */
  @Parameter private List<String> conditions = List.of();

  /** The tsconfig for every file, in place of the one that owns it. */
  @Parameter private @Nullable File tsconfig;

  /** Whether to do nothing. */
  @Parameter(property = "resolvent.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project.basedir}", readonly = true, required = true)
  private File moduleDirectory;

  @Parameter(defaultValue = "${project.build.directory}", readonly = true, required = true)
  private File buildDirectory;

  @Parameter(defaultValue = "${settings}", readonly = true, required = true)
  private Settings settings;

  @Parameter(defaultValue = "${repositorySystemSession}", readonly = true, required = true)
  private RepositorySystemSession repositories;

  /** One piece of a goal's work. */
  interface Job {
    void run(ProjectBuilder project, BuildReport report) throws MojoFailureException;
  }

  abstract void run() throws MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped, because resolvent.skip is set.");
      return;
    }
    try {
      run();
    } catch (ResolveException e) {
      throw new MojoFailureException(
          BuildReport.inTermsOfMaven(e.getMessage() + " [" + e.code() + "]"), e);
    } catch (IllegalArgumentException e) {
      throw new MojoExecutionException(
          "The plugin's configuration is not valid: " + e.getMessage(), e);
    }
  }

  /**
   * Runs a job, unless it has succeeded with the same options and no file that it read or wrote has
   * changed since.
   */
  final void runIfStale(String name, String options, Job job) throws MojoFailureException {
    Path folder = folder();
    boolean isLocked = locked != null ? locked : InstallSigns.needsLockfile(folder);
    String inputs =
        Arrays.asList(options, folder, isLocked, aliases, conditions, tsconfig).toString();
    BuildStamp stamp = new BuildStamp(buildDirectory.toPath().resolve("resolvent"), name, inputs);
    List<String> earlierWarnings = stamp.warningsIfFresh();
    if (earlierWarnings != null) {
      for (String warning : earlierWarnings) getLog().warn(warning);
      getLog().info("Nothing has changed since the last " + name + ".");
      return;
    }
    stamp.prepare();
    Observations seen = new Observations();
    BuildReport report = new BuildReport(getLog(), seen);
    Host files = new ObservedDisk(seen, buildDirectory.toPath());
    job.run(project(files, Url.of(folder).asDirectory(), isLocked), report);
    try {
      stamp.save(seen, report.warnings());
    } catch (IOException e) {
      getLog().warn("The next build will repeat the " + name + ": " + IoFailures.describe(e));
    }
  }

  private Path folder() {
    if (directory != null) return directory.toPath().toAbsolutePath().normalize();
    Path module = moduleDirectory.toPath().toAbsolutePath();
    for (String usual : USUAL_FOLDERS) {
      if (Files.exists(module.resolve(usual).resolve("package.json"))) return module.resolve(usual);
    }
    return module;
  }

  private ProjectBuilder project(Host files, Url folder, boolean isLocked) {
    ProjectBuilder project = Project.builder(files, folder);
    if (isLocked) project.locked(lockOptions());
    if (tsconfig != null) project.tsconfig(Url.of(tsconfig.toPath()));
    if (aliases.isEmpty() && conditions.isEmpty()) return project;
    Map<String, JsonValue> options = new HashMap<>();
    if (!aliases.isEmpty()) options.put("alias", BundlerFlags.aliases(aliases));
    if (!conditions.isEmpty()) options.put("conditions", JsonValue.of(conditions));
    return project.bundlerOptions(
        BundlerOptions.changesOf(BundlerFlags.merge(options, folder, JsonObject.EMPTY, folder)));
  }

  private LockedHost.Builder lockOptions() {
    LockedHost.Builder options = LockedHost.builder().progress(new FetchNotice(getLog()));
    if (registry != null) options.setting("registry", registry);
    if (repositories.isOffline()) options.offline(true);
    MavenProxies.apply(settings, repositories, options);
    return options;
  }

  final String[] conditions() {
    return conditions.toArray(new String[0]);
  }

  final File buildDirectory() {
    return buildDirectory;
  }

  /**
   * A build's log has no line that could be replaced, so it says only that downloads have begun.
   */
  private static final class FetchNotice implements Consumer<String> {
    private final Log log;
    private final AtomicBoolean isSaid = new AtomicBoolean();

    FetchNotice(Log log) {
      this.log = log;
    }

    @Override
    public void accept(String progress) {
      if (!isSaid.getAndSet(true)) log.info("Fetching the npm packages that the cache lacks.");
      log.debug(progress);
    }
  }
}
