package dev.resolvent.maven;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.failure.IoFailures;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.maven.stamp.Observations;
import dev.resolvent.pack.PackResult;
import dev.resolvent.pack.report.PackSummary;
import dev.resolvent.project.Problem;
import dev.resolvent.project.Unchecked;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.project.report.CheckSummary;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.maven.plugin.logging.Log;

/** Writes what a job has found or made to Maven's log. */
final class BuildReport {
  /** The library's advice names the command line's flags. */
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "--registry URL",
          "-Dresolvent.registry=URL",
          " and leave out --locked",
          "",
          "--locked",
          "-Dresolvent.locked",
          "--unverified",
          "-Dresolvent.unverified",
          "--alias",
          "<aliases>",
          "--host",
          "<hosts>");

  private final Log log;
  private final Observations seen;
  private final List<String> warnings = new ArrayList<>();

  BuildReport(Log log, Observations seen) {
    this.log = log;
    this.seen = seen;
  }

  static String inTermsOfMaven(String text) {
    String result = text;
    for (String flag : new TreeSet<>(PARAMETERS.keySet()))
      result = result.replace(flag, requireNonNull(PARAMETERS.get(flag)));
    return result.replaceAll(
        "--(ignore|include|conditions|linked|offload|encoding)\\b(?![-=])", "<$1>");
  }

  /** A later build that has nothing to do repeats these. */
  List<String> warnings() {
    return warnings;
  }

  /** Each line starts with an absolute path, a line and a column, which an IDE can follow. */
  void problems(List<Problem> problems, Url directory) {
    PathNames names = new PathNames(directory);
    for (Problem problem : problems) {
      String text = problem.message() + problem.suggestion().map(advice -> " " + advice).orElse("");
      String line =
          Text.printable(
              pathOf(problem.file())
                  + ":"
                  + problem.line()
                  + ":"
                  + problem.column()
                  + ": "
                  + inTermsOfMaven(names.within(text))
                  + " ["
                  + problem.code()
                  + "]");
      if (problem.severity() == Problem.Severity.ERROR) log.error(line);
      else warn(line);
    }
  }

  void unchecked(List<Unchecked> all) {
    for (Unchecked each : all) {
      String place =
          each.source().map(source -> ":" + source.line() + ":" + source.column()).orElse("");
      warn(Text.printable(pathOf(each.file()) + place + ": " + CheckSummary.describe(each)));
    }
  }

  void packed(PackResult result) {
    for (String warning : result.warnings()) warn(Text.printable(inTermsOfMaven(warning)));
    for (String line : PackSummary.parts(result)) log.info(line);
    log.info(Text.printable("Wrote " + result.output() + ": " + PackSummary.total(result)));
  }

  /** Makes the next build repeat the job if a file at or beneath a path has changed or gone. */
  void dependsOn(Path output) {
    try {
      seen.noteOutput(output);
    } catch (IOException e) {
      throw IoFailures.coded("list " + output, e);
    }
  }

  private void warn(String line) {
    warnings.add(line);
    log.warn(line);
  }

  private static String pathOf(Url file) {
    return file.isFile() ? FilePaths.pathOf(file) : file.withLoginHidden().toString();
  }
}
