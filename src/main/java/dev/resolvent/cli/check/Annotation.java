package dev.resolvent.cli.check;

import dev.resolvent.cli.terminal.Output;
import dev.resolvent.project.CheckResult;
import dev.resolvent.project.Problem;
import dev.resolvent.project.Unchecked;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.project.report.CheckSummary;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;

/**
 * One remark at one place, as the tools that show a check in a pull request want it.
 *
 * @param level "error", "warning", or "note" for what was not checked
 */
record Annotation(Url file, int line, int column, String level, String code, String message) {
  static List<Annotation> allOf(CheckResult result, boolean listsUnchecked, PathNames names) {
    List<Annotation> all = new ArrayList<>();
    for (Problem problem : result.problems()) {
      String message =
          problem.message() + problem.suggestion().map(advice -> " " + advice).orElse("");
      all.add(
          new Annotation(
              problem.file(),
              problem.line(),
              problem.column(),
              Output.word(problem.severity()),
              problem.code(),
              names.within(message)));
    }
    if (!listsUnchecked) return all;
    for (Unchecked unchecked : result.unverified()) {
      ScannedImport source = unchecked.source().orElseThrow();
      all.add(
          new Annotation(
              unchecked.file(),
              source.line(),
              source.column(),
              "note",
              "UNVERIFIED",
              CheckSummary.describe(unchecked)));
    }
    for (Unchecked file : result.passedOver())
      all.add(new Annotation(file.file(), 1, 1, "note", "PASSED_OVER", file.reason()));
    return all;
  }
}
