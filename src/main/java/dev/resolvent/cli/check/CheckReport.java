package dev.resolvent.cli.check;

import dev.resolvent.cli.terminal.Output;
import dev.resolvent.cli.terminal.PathNames;
import dev.resolvent.cli.terminal.Terminal.Style;
import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.host.Host;
import dev.resolvent.manifest.text.JsonOutput;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.List;

/** Prints the problems of a graph, for people or as JSON. */
public final class CheckReport {
  private final List<Problem> problems;
  private final PathNames names;
  private int files;
  private int imports;
  private int computed;
  private int errors;

  public CheckReport(ModuleGraph graph, List<Problem> problems, PathNames names) {
    this.problems = problems;
    this.names = names;
    for (GraphModule module : graph.modules()) {
      if (module.isScanned() || module.error().isPresent()) files++;
      imports += module.imports().size();
      computed += module.computedImports().size();
    }
    for (Problem problem : problems) {
      if (!problem.isWarning()) errors++;
    }
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** The host supplies the source lines. */
  public void printText(Output out, Host host) {
    Url file = null;
    SourceLines lines = null;
    for (Problem problem : problems) {
      ScannedImport source = problem.source();
      Style style = problem.isWarning() ? Style.CAUTION : Style.BAD;
      out.text(names.of(problem.file()));
      out.raw(source == null ? ":1:1: " : ":" + source.line() + ":" + source.column() + ": ");
      out.text(style, severity(problem)).raw(": ").text(names.within(problem.cause()));
      out.raw(" ").text(Style.FAINT, "[" + problem.code() + "]").raw("\n");
      if (source != null) {
        if (lines == null || !problem.file().equals(file))
          lines = new SourceLines(host, problem.file());
        file = problem.file();
        SourceLines.Quote quote = lines.at(source);
        if (quote != null) printQuote(out, quote, style);
      }
      if (!problem.suggestion().isEmpty())
        out.raw("  ").text(Style.GOOD, names.within(problem.suggestion())).raw("\n");
      out.raw("\n");
    }
    int warnings = problems.size() - errors;
    out.text(
        hasErrors() ? Style.BAD : Style.GOOD,
        hasErrors() ? Output.count(errors, "error") : "No errors");
    if (warnings > 0) out.raw(" and ").text(Style.CAUTION, Output.count(warnings, "warning"));
    out.raw(" in " + Output.count(imports, "import") + " of " + Output.count(files, "file") + ".");
    if (computed > 0)
      out.raw(" " + Output.count(computed, "computed import") + " could not be checked.");
    out.raw("\n");
  }

  private static void printQuote(Output out, SourceLines.Quote quote, Style style) {
    out.raw("    " + quote.before() + quote.specifier() + quote.after() + "\n");
    out.raw("    " + " ".repeat(quote.before().length()))
        .text(style, "^".repeat(quote.specifier().length()))
        .raw("\n");
  }

  private static String severity(Problem problem) {
    return problem.isWarning() ? "warning" : "error";
  }

  public void printJson(Output output) {
    JsonOutput out = output.json().object().array("problems");
    for (Problem problem : problems) {
      out.onNewLine()
          .object()
          .field("file", names.of(problem.file()))
          .field("url", problem.file().toString());
      ScannedImport source = problem.source();
      if (source != null) {
        out.field("line", source.line()).field("column", source.column());
        out.field("specifier", source.specifier()).field("kind", Output.word(source.kind()));
      }
      out.field("severity", severity(problem))
          .field("code", problem.code().name())
          .field("message", problem.cause());
      if (!problem.suggestion().isEmpty()) out.field("suggestion", problem.suggestion());
      out.end();
    }
    out.end().field("errors", errors).field("warnings", problems.size() - errors);
    out.field("files", files).field("imports", imports).field("computed", computed).end();
  }
}
