package dev.resolvent.cli.check;

import dev.resolvent.cli.terminal.Output;
import dev.resolvent.cli.terminal.PathNames;
import dev.resolvent.cli.terminal.Terminal.Style;
import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.host.Host;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Locale;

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

  public void printJson(Output out) {
    out.raw("{\"problems\":[");
    String separator = "\n";
    for (Problem problem : problems) {
      out.raw(separator).raw("{\"file\":").jsonString(names.of(problem.file()));
      out.raw(",\"url\":").jsonString(problem.file().toString());
      ScannedImport source = problem.source();
      if (source != null) {
        out.raw(",\"line\":").number(source.line()).raw(",\"column\":").number(source.column());
        out.raw(",\"specifier\":").jsonString(source.specifier());
        out.raw(",\"kind\":").jsonString(source.kind().name().toLowerCase(Locale.ROOT));
      }
      out.raw(",\"severity\":").jsonString(severity(problem));
      out.raw(",\"code\":")
          .jsonString(problem.code().name())
          .raw(",\"message\":")
          .jsonString(problem.cause());
      if (!problem.suggestion().isEmpty())
        out.raw(",\"suggestion\":").jsonString(problem.suggestion());
      out.raw("}");
      separator = ",\n";
    }
    out.raw("],\"errors\":").number(errors).raw(",\"warnings\":").number(problems.size() - errors);
    out.raw(",\"files\":").number(files).raw(",\"imports\":").number(imports);
    out.raw(",\"computed\":").number(computed).raw("}\n");
  }
}
