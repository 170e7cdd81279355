package dev.resolvent.cli.check;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.machine.ErrorCode.PACKAGE_IMPORT_NOT_DEFINED;
import static dev.resolvent.machine.ErrorCode.PACKAGE_PATH_NOT_EXPORTED;
import static dev.resolvent.machine.ErrorCode.UNSUPPORTED_DIR_IMPORT;

import dev.resolvent.cli.project.Dependencies;
import dev.resolvent.cli.project.SecondChances;
import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.host.Host;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An import that does not resolve, or a file that cannot be read.
 *
 * @param file where it is
 * @param source the import, or null if the whole file is at fault
 * @param isWarning whether the program expects that the import may fail
 * @param code the kind of error
 * @param cause what is wrong
 * @param suggestion what may mend it, or ""
 */
public record Problem(
    Url file,
    @Nullable ScannedImport source,
    boolean isWarning,
    ErrorCode code,
    String cause,
    String suggestion) {

  /** The problems of a graph, in the order of their files' names and their positions. */
  public static List<Problem> allIn(ModuleGraph graph, Host host, IgnorePatterns ignored) {
    List<Problem> problems = new ArrayList<>();
    for (GraphModule module : graph.modules()) {
      ResolveException unreadable = module.error().orElse(null);
      if (unreadable != null && !ignored.hasFile(module.url())) {
        problems.add(
            new Problem(
                module.url(),
                null,
                false,
                unreadable.code(),
                String.valueOf(unreadable.getMessage()),
                ""));
      }
    }
    for (ImportEdge edge : graph.brokenImports()) {
      if (!ignored.hasFile(edge.importer()) && !ignored.hasSpecifier(edge.source().specifier()))
        problems.add(of(edge, host));
    }
    if (problems.size() > 1)
      problems.sort(Comparator.comparing(problem -> problem.file().toString()));
    return problems;
  }

  private static Problem of(ImportEdge edge, Host host) {
    ScannedImport source = edge.source();
    ResolveException error = edge.error().orElseThrow();
    String cause = String.valueOf(error.getMessage());
    if (!SecondChances.isAboutTheImport(error)) {
      return new Problem(edge.importer(), source, source.isOptional(), error.code(), cause, "");
    }
    // The report shows the importer already, and "explain" lists what was tried.
    if (error.code() == MODULE_NOT_FOUND) cause = cause.split("\n", 2)[0];
    cause = cause.replace(" imported from " + edge.importer(), "");
    Dependencies project = new Dependencies(host, edge.importer());
    String name = Dependencies.packageIn(source.specifier());
    boolean isAbsent =
        error.code() == MODULE_NOT_FOUND && !name.isEmpty() && !project.isInstalled(name);
    boolean isWarning = source.isOptional() || (isAbsent && project.isOptional(name));
    int question = cause.lastIndexOf(" Did you mean ");
    String suggestion = question < 0 ? "" : cause.substring(question + 1);
    if (isAbsent && project.isOptional(name)) {
      suggestion =
          "package.json lists " + Text.quoted(name) + " as optional; install it if you need it.";
    } else if (isAbsent && project.declares(name)) {
      suggestion =
          "package.json lists " + Text.quoted(name) + "; install the project's dependencies.";
    } else if (question < 0) {
      suggestion = advice(error.code(), isAbsent ? name : "");
    }
    return new Problem(
        edge.importer(),
        source,
        isWarning,
        error.code(),
        question < 0 ? cause : cause.substring(0, question),
        suggestion);
  }

  private static String advice(ErrorCode code, String absentPackage) {
    if (code == PACKAGE_IMPORT_NOT_DEFINED || absentPackage.startsWith("#"))
      return "Add it to \"imports\" in package.json.";
    if (absentPackage.startsWith("node:")) return "Node.js has no built-in module of this name.";
    if (absentPackage.matches("(@[\\w.-]+/)?\\w[\\w.-]*")) {
      return "Add "
          + Text.quoted(absentPackage)
          + " to the dependencies. If it is an alias, pass --alias.";
    }
    return switch (code) {
      case PACKAGE_PATH_NOT_EXPORTED ->
          "Import a subpath that the package exports, or pass --conditions.";
      case INVALID_MODULE_SPECIFIER -> "Write a path, a package's name or a URL.";
      case UNSUPPORTED_DIR_IMPORT -> "Import a file in that directory.";
      default ->
          absentPackage.isEmpty()
              ? "Correct the path. If a build makes the file, build first or pass --ignore."
              : "Correct the path. If it starts with an alias that no config shows, pass --alias.";
    };
  }
}
