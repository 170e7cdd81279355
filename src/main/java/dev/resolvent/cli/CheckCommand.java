package dev.resolvent.cli;

import dev.resolvent.cli.check.CheckReport;
import dev.resolvent.cli.check.IgnorePatterns;
import dev.resolvent.cli.check.Problem;
import dev.resolvent.cli.terminal.Output;
import dev.resolvent.cli.terminal.PathNames;
import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.graph.ModuleGraph;

/** Runs {@code resolvent check}. */
final class CheckCommand {
  private CheckCommand() {}

  /** Returns whether every import that must resolve does. */
  static boolean run(Invocation invocation, Project project, Terminal terminal, PathNames names) {
    String format = invocation.choice(Flag.REPORT_FORMAT, "text", "json");
    ModuleGraph.Builder builder = ProjectRules.forgivingBuilder(project);
    if (!invocation.has(Flag.DEEP)) {
      // A file in a named directory that is no entry is one that .gitignore excludes.
      builder
          .stopAtPackages()
          .follow(url -> project.directories().stream().noneMatch(url::isWithin));
    }
    ModuleGraph graph = builder.build(project.host(), project.entries());
    IgnorePatterns ignored = new IgnorePatterns(invocation.values(Flag.IGNORE), names);
    CheckReport report =
        new CheckReport(graph, Problem.allIn(graph, project.host(), ignored), names);
    Output out = new Output(terminal);
    if (format.equals("json")) report.printJson(out);
    else report.printText(out, project.host());
    out.flush();
    return !report.hasErrors();
  }
}
