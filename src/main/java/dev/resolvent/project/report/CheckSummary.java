package dev.resolvent.project.report;

import static dev.resolvent.manifest.text.Text.count;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.CheckResult;
import dev.resolvent.project.Problem;
import dev.resolvent.project.Unchecked;
import java.util.StringJoiner;

/**
 * The last line of a check, in three parts so that each can have its colour.
 *
 * @param errors as in "No errors" or "2 errors"
 * @param warnings as in "1 warning", or "" if there are none
 * @param scope how much was checked, and what was not
 */
public record CheckSummary(String errors, String warnings, String scope) {
  /** {@code hasListed} tells whether the reader has been shown what was not checked. */
  public static CheckSummary of(CheckResult result, boolean hasListed) {
    int errors = result.count(Problem.Severity.ERROR);
    int warnings = result.count(Problem.Severity.WARNING);
    String references =
        result.references() > 0 ? " and " + count(result.references(), "reference") : "";
    StringJoiner gaps =
        new StringJoiner(", and ", " ", hasListed ? "." : "; --unverified says why.")
            .setEmptyValue("");
    if (!result.unverified().isEmpty())
      gaps.add(count(result.unverified().size(), "import") + " could not be verified");
    int passedOver = result.passedOver().size();
    if (passedOver > 0)
      gaps.add(count(passedOver, "file") + (passedOver == 1 ? " was" : " were") + " passed over");
    return new CheckSummary(
        errors > 0 ? count(errors, "error") : "No errors",
        warnings > 0 ? count(warnings, "warning") : "",
        " in "
            + count(result.imports(), "import")
            + references
            + " of "
            + count(result.files(), "file")
            + "."
            + gaps);
  }

  public static String describe(Unchecked unchecked) {
    return unchecked.source().map(source -> Text.quoted(source.specifier()) + ". ").orElse("")
        + unchecked.reason();
  }

  @Override
  public String toString() {
    return errors + (warnings.isEmpty() ? "" : " and " + warnings) + scope;
  }
}
