package dev.resolvent.cli.check;

import dev.resolvent.cli.terminal.Output;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.CheckResult;
import dev.resolvent.project.files.PathNames;

/**
 * Prints the result of a check as workflow commands, which GitHub Actions shows beside the code.
 */
public final class GitHubReport {
  private final PathNames names;
  private final Output out;

  public GitHubReport(PathNames names, Output out) {
    this.names = names;
    this.out = out;
  }

  public void print(CheckResult result, boolean listsUnchecked) {
    for (Annotation remark : Annotation.allOf(result, listsUnchecked, names)) {
      String file = escaped(names.of(remark.file())).replace(":", "%3A").replace(",", "%2C");
      out.raw("::" + (remark.level().equals("note") ? "notice" : remark.level()) + " file=" + file);
      out.raw(",line=" + remark.line() + ",col=" + remark.column() + ",title=" + remark.code());
      out.raw("::" + escaped(remark.message()) + "\n");
    }
    TextReport.printSummary(result, listsUnchecked, out);
  }

  /** A line break would let a specifier start a command of its own. */
  private static String escaped(String text) {
    return Text.printable(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }
}
