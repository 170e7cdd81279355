package dev.resolvent.cli.check;

import dev.resolvent.cli.terminal.Output;
import dev.resolvent.cli.terminal.Terminal.Style;
import dev.resolvent.host.Host;
import dev.resolvent.project.CheckResult;
import dev.resolvent.project.Problem;
import dev.resolvent.project.Problem.Severity;
import dev.resolvent.project.Unchecked;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.project.report.CheckSummary;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints the result of a check for people. */
public final class TextReport {
  private final Host host;
  private final PathNames names;
  private final Output out;
  private @Nullable Url quotedFile;
  private @Nullable SourceLines lines;

  /** The host supplies the source lines. */
  public TextReport(Host host, PathNames names, Output out) {
    this.host = host;
    this.names = names;
    this.out = out;
  }

  public void print(CheckResult result, boolean listsUnchecked) {
    for (Problem problem : result.problems()) print(problem);
    if (listsUnchecked) {
      printAll(result.unverified(), "unverified");
      printAll(result.passedOver(), "passed over");
    }
    printSummary(result, listsUnchecked, out);
  }

  public void print(Problem problem) {
    Style style = problem.severity() == Severity.WARNING ? Style.CAUTION : Style.BAD;
    out.text(names.of(problem.file())).raw(":" + problem.line() + ":" + problem.column() + ": ");
    out.text(style, Output.word(problem.severity()))
        .raw(": ")
        .text(names.within(problem.message()));
    out.raw(" ").text(Style.FAINT, "[" + problem.code() + "]").raw("\n");
    if (problem.edge().isPresent())
      printQuote(problem.file(), problem.edge().get().source(), style);
    if (problem.suggestion().isPresent())
      out.raw("  ").text(Style.GOOD, names.within(problem.suggestion().get())).raw("\n");
    out.raw("\n");
  }

  private void printQuote(Url file, ScannedImport source, Style style) {
    if (lines == null || !file.equals(quotedFile)) lines = new SourceLines(host, file);
    quotedFile = file;
    SourceLines.Quote quote = lines.at(source);
    if (quote == null) return;
    out.raw("    " + quote.before() + quote.specifier() + quote.after() + "\n");
    out.raw("    " + " ".repeat(quote.before().length()))
        .text(style, "^".repeat(quote.specifier().length()))
        .raw("\n");
  }

  private void printAll(List<Unchecked> all, String label) {
    for (Unchecked unchecked : all) {
      ScannedImport source = unchecked.source().orElse(null);
      out.text(names.of(unchecked.file()))
          .raw(source == null ? ": " : ":" + source.line() + ":" + source.column() + ": ");
      out.text(Style.FAINT, label).raw(": ").text(CheckSummary.describe(unchecked)).raw("\n");
    }
    if (!all.isEmpty()) out.raw("\n");
  }

  static void printSummary(CheckResult result, boolean hasListed, Output out) {
    CheckSummary summary = CheckSummary.of(result, hasListed);
    out.text(result.count(Severity.ERROR) > 0 ? Style.BAD : Style.GOOD, summary.errors());
    if (!summary.warnings().isEmpty()) out.raw(" and ").text(Style.CAUTION, summary.warnings());
    out.raw(summary.scope() + "\n");
  }
}
