package dev.resolvent.cli;

import dev.resolvent.cli.check.GitHubReport;
import dev.resolvent.cli.check.JsonReport;
import dev.resolvent.cli.check.SarifReport;
import dev.resolvent.cli.check.TextReport;
import dev.resolvent.cli.terminal.Output;
import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.project.CheckResult;
import dev.resolvent.project.Problem;
import dev.resolvent.project.Project;
import dev.resolvent.project.ProjectBuilder;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Map;

/** Runs {@code resolvent check}. */
final class CheckCommand {
  private CheckCommand() {}

  /** Returns whether the project passes. */
  static boolean run(
      Invocation invocation,
      ProjectBuilder builder,
      Terminal terminal,
      Url workingDirectory,
      Map<String, String> environment) {
    String format = invocation.choice(Flag.REPORT_FORMAT);
    builder.ignore(invocation.values(Flag.IGNORE).toArray(new String[0]));
    if (invocation.has(Flag.DEEP)) builder.checkPackages();
    if (invocation.has(Flag.FORBID_CYCLES)) builder.forbidCycles();
    try (Project project = builder.open()) {
      CheckResult result = project.check();
      boolean listsUnchecked = invocation.has(Flag.UNVERIFIED);
      PathNames names = new PathNames(workingDirectory);
      // GitHub wants paths from the root of the repository, wherever in it a step runs.
      String workspace = environment.getOrDefault("GITHUB_WORKSPACE", "");
      Url root = FilePaths.resolve(workingDirectory, workspace).asDirectory();
      Output out = new Output(terminal);
      switch (format) {
        case "json" -> JsonReport.print(result, listsUnchecked, names, out);
        case "sarif" -> new SarifReport(root, out).print(result, listsUnchecked);
        case "github" -> new GitHubReport(new PathNames(root), out).print(result, listsUnchecked);
        default -> new TextReport(project.host(), names, out).print(result, listsUnchecked);
      }
      out.flush();
      return invocation.has(Flag.FAIL_ON_WARNINGS)
          ? result.problems().isEmpty()
          : result.count(Problem.Severity.ERROR) == 0;
    }
  }
}
