package dev.resolvent.maven;

import dev.resolvent.project.CheckResult;
import dev.resolvent.project.Problem;
import dev.resolvent.project.Project;
import dev.resolvent.project.ProjectBuilder;
import dev.resolvent.project.report.CheckSummary;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Fails the build if an import in the project's JavaScript or TypeScript does not resolve. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.PROCESS_SOURCES, threadSafe = true)
public final class CheckMojo extends ProjectMojo {
  /**
   * The files and directories to check, as paths from the project's folder. By default, all of it.
   */
  @Parameter private List<String> sources = List.of();

  /** Globs for the specifiers, and for the importing files, to pass over. */
  @Parameter private List<String> ignore = List.of();

  /** Whether to follow imports into packages too. */
  @Parameter(property = "resolvent.deep", defaultValue = "false")
  private boolean deep;

  /** Whether a cycle of imports that is followed while modules load is an error. */
  @Parameter(property = "resolvent.forbidCycles", defaultValue = "false")
  private boolean forbidCycles;

  /** Whether a warning fails the build too. */
  @Parameter(property = "resolvent.failOnWarnings", defaultValue = "false")
  private boolean failOnWarnings;

  /**
   * Whether to list the imports that could not be verified, and the files that were passed over.
   */
  @Parameter(property = "resolvent.unverified", defaultValue = "false")
  private boolean unverified;

  @Override
  void run() throws MojoFailureException {
    runIfStale(
        "check",
        Arrays.asList(sources, ignore, deep, forbidCycles, failOnWarnings, unverified).toString(),
        this::check);
  }

  private void check(ProjectBuilder builder, BuildReport report) throws MojoFailureException {
    builder.entries(sources.toArray(new String[0])).ignore(ignore.toArray(new String[0]));
    if (deep) builder.checkPackages();
    if (forbidCycles) builder.forbidCycles();
    try (Project project = builder.open()) {
      CheckResult result = project.check();
      report.problems(result.problems(), project.directory());
      if (unverified) {
        report.unchecked(result.unverified());
        report.unchecked(result.passedOver());
      }
      String summary = BuildReport.inTermsOfMaven(CheckSummary.of(result, unverified).toString());
      if (result.count(Problem.Severity.ERROR) > 0
          || (failOnWarnings && !result.problems().isEmpty()))
        throw new MojoFailureException(summary);
      getLog().info(summary);
    }
  }
}
