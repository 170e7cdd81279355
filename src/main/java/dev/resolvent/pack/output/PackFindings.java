package dev.resolvent.pack.output;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.graph.ImportEdge;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.Problem;
import dev.resolvent.project.Project;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.project.rules.Remedy;
import dev.resolvent.url.Url;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the errors and the warnings of one pack, each once and in the order of discovery. */
public final class PackFindings {
  private final Project project;
  private final Set<Remedy> remedies;
  private final PathNames names;
  private final Map<String, Problem> errors = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** The remedies are those that the pack's target offers. */
  public PackFindings(Project project, Remedy... remedies) {
    this.project = project;
    this.remedies = Set.of(remedies);
    this.names = new PathNames(project.directory());
  }

  /** A broken import is an error if a check calls it one and the entries need it. */
  public void addBroken(ImportEdge edge, boolean isNeeded) {
    throwIfUndecided(edge.error().orElseThrow());
    Problem problem = project.internals().judge().apply(edge, remedies);
    if (isNeeded && problem.severity() == Problem.Severity.ERROR) {
      errors.put(problem.toString(), problem);
      return;
    }
    String text = problem.message() + problem.suggestion().map(advice -> " " + advice).orElse("");
    String place = names.of(problem.file()) + ":" + problem.line() + ":" + problem.column();
    warn(place + ": This fails if it runs. " + names.within(text));
  }

  /** After such an error, nobody knows whether the target exists, so the pack cannot go on. */
  public static void throwIfUndecided(ResolveException error) {
    if (error.code() == IO_FAILURE || error.code() == LIMIT_EXCEEDED) throw error;
  }

  public void warn(Url file, int line, String message) {
    warn(names.of(file) + ":" + line + ": " + message);
  }

  public void warn(String message) {
    warnings.add(Text.printable(message));
  }

  public List<Problem> errors() {
    return List.copyOf(errors.values());
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
