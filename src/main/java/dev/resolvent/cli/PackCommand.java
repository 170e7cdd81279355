package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.batch.Dialect;
import dev.resolvent.batch.Session;
import dev.resolvent.cli.check.TextReport;
import dev.resolvent.cli.terminal.Output;
import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.cli.terminal.Terminal.Style;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.PackException;
import dev.resolvent.pack.PackResult;
import dev.resolvent.pack.report.PackSummary;
import dev.resolvent.project.Problem;
import dev.resolvent.project.Project;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.url.Url;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Runs {@code resolvent pack}. */
final class PackCommand {
  private final Invocation invocation;
  private final Terminal terminal;
  private final Url workingDirectory;
  private final PathNames names;
  private final PackTarget target;
  private final ProjectFlags flags;
  private final Url output;

  PackCommand(
      Invocation invocation,
      Requests requests,
      Session session,
      Terminal terminal,
      Url workingDirectory) {
    this.invocation = invocation;
    this.terminal = terminal;
    this.workingDirectory = workingDirectory;
    this.names = new PathNames(workingDirectory);
    this.target = targetOf(invocation);
    String algorithm = target == PackTarget.BARE ? Dialect.BARE.id() : ProjectFlags.OWN_RULES;
    this.flags =
        new ProjectFlags(
            // A bundler's rules have no such option, and GraalJS's pack reads it itself.
            target == PackTarget.GRAALJS ? invocation.without(Flag.BUILTINS) : invocation,
            algorithm,
            requests,
            session);
    String out = invocation.value(Flag.OUT, "");
    if (out.isEmpty()) throw usage("pack needs --out, with the path to write");
    this.output = requests.place(out);
    if (!output.isFile()) throw usage("--out takes a path, not " + Text.quoted(out));
  }

  private static PackTarget targetOf(Invocation invocation) {
    if (!invocation.has(Flag.FOR)) throw usage("pack needs --for, with graaljs, browser or bare");
    String name = invocation.choice(Flag.FOR);
    for (Flag flag : invocation.flags().keySet()) {
      List<String> takers = PackTarget.thatTake(flag);
      if (!takers.isEmpty() && !takers.contains(name))
        throw usage(
            flag.spelling
                + " is not for "
                + name
                + "; it needs --for "
                + String.join(" or ", takers));
    }
    return PackTarget.valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Returns false if an import is broken. */
  boolean run() {
    try (Project project = flags.withEntries(workingDirectory, terminal).open()) {
      try {
        print(pack(project, output.toPath()));
        return true;
      } catch (PackException e) {
        print(e.problems(), project);
        return false;
      }
    }
  }

  private PackResult pack(Project project, Path out) {
    return switch (target) {
      case GRAALJS -> GraalJsPackFlags.pack(invocation, project, out);
      case BROWSER -> BrowserPackFlags.pack(invocation, project, out);
      case BARE -> BarePackFlags.pack(invocation, project, out);
    };
  }

  private void print(List<Problem> problems, Project project) {
    Output out = Output.forErrors(terminal);
    TextReport report = new TextReport(project.host(), names, out);
    for (Problem problem : problems) report.print(problem);
    out.text(Style.BAD, Text.count(problems.size(), "error")).raw(", so nothing was written.\n");
    out.flush();
  }

  private void print(PackResult result) {
    new Printer(terminal, workingDirectory).warnings(result.warnings());
    Output out = new Output(terminal);
    for (String line : PackSummary.parts(result)) out.raw(line + "\n");
    out.text(Style.GOOD, "Wrote " + names.of(output)).raw(": " + PackSummary.total(result) + "\n");
    out.flush();
  }

  private static ResolveException usage(String message) {
    return new ResolveException(INVALID_REQUEST, message);
  }
}
