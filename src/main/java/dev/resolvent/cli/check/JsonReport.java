package dev.resolvent.cli.check;

import dev.resolvent.cli.terminal.Output;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.manifest.text.JsonOutput;
import dev.resolvent.project.CheckResult;
import dev.resolvent.project.Problem;
import dev.resolvent.project.Problem.Severity;
import dev.resolvent.project.Unchecked;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;

/** Prints the result of a check as one JSON object, with a line for each problem. */
public final class JsonReport {
  private JsonReport() {}

  public static void print(
      CheckResult result, boolean listsUnchecked, PathNames names, Output output) {
    JsonOutput out = output.json().object().array("problems");
    for (Problem problem : result.problems()) {
      open(problem.file(), problem.edge().map(ImportEdge::source), names, out);
      problem
          .edge()
          .flatMap(ImportEdge::reference)
          .ifPresent(reference -> out.field("reference", Output.word(reference.kind())));
      out.field("severity", Output.word(problem.severity()))
          .field("problem", Output.word(problem.kind()));
      out.field("code", problem.code()).field("message", problem.message());
      problem.suggestion().ifPresent(suggestion -> out.field("suggestion", suggestion));
      out.end();
    }
    out.end();
    if (listsUnchecked) {
      printAll("unverifiedImports", result.unverified(), names, out);
      printAll("passedOverFiles", result.passedOver(), names, out);
    }
    out.field("errors", result.count(Severity.ERROR))
        .field("warnings", result.count(Severity.WARNING));
    out.field("files", result.files())
        .field("imports", result.imports())
        .field("references", result.references());
    out.field("computed", result.computedImports()).field("unverified", result.unverified().size());
    out.field("passedOver", result.passedOver().size()).end();
  }

  private static void printAll(String name, List<Unchecked> all, PathNames names, JsonOutput out) {
    out.array(name);
    for (Unchecked unchecked : all) {
      open(unchecked.file(), unchecked.source(), names, out);
      out.field("reason", unchecked.reason()).end();
    }
    out.end();
  }

  private static void open(Url file, Optional<ScannedImport> at, PathNames names, JsonOutput out) {
    out.onNewLine().object().field("file", names.of(file)).field("url", file.toString());
    at.ifPresent(
        source ->
            out.field("line", source.line())
                .field("column", source.column())
                .field("specifier", source.specifier())
                .field("kind", Output.word(source.kind())));
  }
}
